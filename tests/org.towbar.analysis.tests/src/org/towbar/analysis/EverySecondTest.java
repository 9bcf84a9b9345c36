package org.towbar.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.towbar.model.FlightType;
import org.towbar.model.Link;
import org.towbar.model.Plan;
import org.towbar.model.PlannedFlight;
import org.towbar.model.Polyline;
import org.towbar.model.Pushback;
import org.towbar.model.Rule;
import org.towbar.model.RuleSet;
import org.towbar.model.RunwaySettings;
import org.towbar.model.Scenario;
import org.towbar.model.Settings;
import org.towbar.model.Trajectory;
import org.towbar.plugins.Services;
import org.towbar.solver.Solver;
import org.towbar.solver.testing.Aerodrome;
import org.towbar.solver.testing.RandomAirports;
import org.towbar.solver.testing.Solvers;

/** For every installed solver: the parts add up, and every millisecond has a real cause. */
class EverySecondTest {

  /** The runway must be clear this long before a landing. */
  private static final long SHORT_FINAL_MS = 10_000;

  /** A take-off frees the start of its runway after this long. */
  private static final long THROUGH_FIRST_SECTION_MS = 20_000;

  private static final double MOST_UNFORCED_SHARE = 0.01;
  private static final int SEEDS = 25;

  /** Proving a bound for a whole congested airport would take a slow solver many seconds. */
  private static final int FEW_FLIGHTS = 8;

  static Stream<Arguments> variants() {
    return Services.all(Solver.class).stream()
        .flatMap(
            solver ->
                Stream.of(Pushback.values())
                    .flatMap(
                        pushback ->
                            Stream.of(RuleSet.values())
                                .map(rules -> Arguments.of(solver.id(), pushback, rules))));
  }

  @ParameterizedTest
  @MethodSource("variants")
  void onRandomAirports(String method, Pushback pushback, RuleSet rules) {
    List<Analysis> analyses = new ArrayList<>();
    for (int seed = 0; seed < SEEDS; seed++) {
      Scenario busy = RandomAirports.busy(seed);
      Scenario scenario =
          Fixtures.solver(method).compared()
              ? busy
              : busy.withFlights(busy.flights().subList(0, FEW_FLIGHTS));
      analyses.add(check(scenario, method, pushback, rules, "seed " + seed));
    }
    assertMostlyForced(analyses);
  }

  @ParameterizedTest
  @MethodSource("variants")
  void onTheManchesterDay(String method, Pushback pushback, RuleSet rules) throws IOException {
    assertMostlyForced(
        List.of(
            check(
                Fixtures.shared("data/gm/MANC_1day_1.0_GM.txt"),
                method,
                pushback,
                rules,
                "Manchester")));
  }

  @Test
  void withTurnaroundsSlotsAndLandings() {
    List<Analysis> analyses = new ArrayList<>();
    Set<Reason> seen = EnumSet.noneOf(Reason.class);
    for (int seed = 0; seed < 10; seed++) {
      Analysis analysis = Analysis.of(Fixtures.plan(Aerodrome.busy(seed), "qpptw"));
      seen.addAll(analysis.byReason().keySet());
      for (FlightDelay delay : analysis.flights()) {
        assertEquals(delay.delayMs(), delay.causes().stream().mapToLong(Cause::ms).sum());
        delay.causes().stream()
            .filter(cause -> cause.reason() == Reason.TURNAROUND)
            .forEach(cause -> assertTrue(isReal(analysis.plan(), cause), cause.toString()));
      }
      analyses.add(analysis);
    }
    assertMostlyForced(analyses);
    assertTrue(
        seen.containsAll(Set.of(Reason.AIRBORNE, Reason.SLOT, Reason.TURNAROUND)), seen.toString());
  }

  /**
   * Under the runway model the search weighs detours and keeps room for landings, so it may lose a
   * little time with nothing in the way. Under all other rules it loses none.
   */
  private static void assertMostlyForced(List<Analysis> analyses) {
    long delayMs = analyses.stream().mapToLong(analysis -> analysis.totals().delayMs()).sum();
    long unforcedMs =
        analyses.stream()
            .mapToLong(analysis -> analysis.byReason().getOrDefault(Reason.UNFORCED, 0L))
            .sum();
    assertTrue(unforcedMs < MOST_UNFORCED_SHARE * delayMs, unforcedMs + " of " + delayMs);
  }

  private static Analysis check(
      Scenario scenario, String method, Pushback pushback, RuleSet rules, String name) {
    if (rules == RuleSet.OPERATIONAL) {
      explained(Solvers.withFirstRules(scenario), method, pushback, rules, name);
    }
    return explained(scenario, method, pushback, rules, name);
  }

  private static Analysis explained(
      Scenario scenario, String method, Pushback pushback, RuleSet rules, String name) {
    Settings settings =
        scenario
            .settings()
            .with(Settings.PUSHBACK, pushback)
            .with(Settings.RULES, rules)
            .with(Settings.ITERATIONS, 200L);
    Analysis analysis = Analysis.of(Fixtures.plan(scenario.withSettings(settings), method));
    for (FlightDelay delay : analysis.flights()) {
      String where = name + ", flight " + delay.flight().id() + ": " + delay.causes();
      assertEquals(delay.flight().delayMs(), delay.parts().totalMs(), where);
      for (Part part : Part.values()) {
        assertEquals(
            delay.parts().ms(part),
            delay.causes().stream()
                .filter(cause -> cause.part() == part)
                .mapToLong(Cause::ms)
                .sum(),
            where);
      }
      delay
          .causes()
          .forEach(
              cause ->
                  assertTrue(
                      cause.ms() > 0
                          && (cause.reason() == Reason.UNFORCED
                                  && analysis.plan().settings().follows(Rule.RUNWAY_MODEL)
                              || isReal(analysis.plan(), cause)),
                      name + ": " + cause));
    }
    assertEquals(
        analysis.plan().totalDelayMs(),
        analysis.byReason().values().stream().mapToLong(ms -> ms).sum());
    return analysis;
  }

  /** Checks a cause against the plan without the search that found it. */
  private static boolean isReal(Plan plan, Cause cause) {
    Link link = plan.network().link(cause.blockedLink());
    if (!cause.hasBlocker()) {
      return cause.reason() == Reason.CLOSURE
          && link.closures().stream().anyMatch(span -> span.untilMs() == cause.clearedMs());
    }
    PlannedFlight flight = plan.flights().get(cause.flight());
    PlannedFlight other = plan.flights().get(cause.blocker());
    Trajectory path = other.trajectory();
    int step = path.stepAt(cause.clearedMs() - 1);
    boolean moving = step >= 0 && step < path.steps();
    boolean touches =
        moving
            && Stream.of(path.vertex(step), path.vertex(step + 1))
                .anyMatch(vertex -> vertex == link.from() || vertex == link.to());
    boolean near = moving && link.near().contains(path.link(step));
    return other != flight
        && cause.clearedMs() + (cause.reason() == Reason.AIRBORNE ? SHORT_FINAL_MS : 0)
            > cause.atMs()
        && switch (cause.reason()) {
          case TRAFFIC, UNABLE_TO_PUSH ->
              touches || moving && isSwept(plan, flight, link, path, step);
          case PUSHBACK ->
              moving
                  && step <= path.pushbackSteps()
                  && (other.pushbackMs() > 0 || path.pushbackSteps() > 1)
                  && plan.pushback() == Pushback.BLOCKING;
          case CLEARANCE -> near;
          case ON_RUNWAY -> moving;
          case WAKE_SEPARATION ->
              other.type() == FlightType.DEPARTURE
                  && separationsMs(plan, other, flight).contains(cause.clearedMs() - path.endMs());
          case TAKE_OFF ->
              List.of(plan.settings().ms(Settings.TAKE_OFF_OCCUPANCY), THROUGH_FIRST_SECTION_MS)
                  .contains(cause.clearedMs() - path.endMs());
          case LANDING ->
              other.type() == FlightType.ARRIVAL
                  && (other.landingMs().isEmpty()
                      ? cause.clearedMs() == other.readyMs()
                      : other.landingMs().getAsLong() < cause.clearedMs()
                          && cause.clearedMs() <= path.startMs());
          case AIRBORNE ->
              flight.landingMs().isPresent()
                  && cause.part() != Part.WAIT
                  && (moving || !other.runway().isEmpty());
          case TURNAROUND -> other.id().equals(flight.details().previous());
          case STAND_OCCUPIED -> path.origin() == flight.trajectory().destination();
          case CLOSURE, SLOT, UNFORCED -> false;
        };
  }

  /** Whether the other is within half a span of a link along which the flight could push back. */
  private static boolean isSwept(
      Plan plan, PlannedFlight flight, Link link, Trajectory other, int step) {
    Polyline line = plan.network().line(plan.network().links().indexOf(link), link.from());
    return flight.type() != FlightType.ARRIVAL
        && plan.settings().follows(Rule.PUSHBACK_PATHS)
        && Stream.of(other.vertex(step), other.vertex(step + 1))
            .anyMatch(
                vertex ->
                    line.distanceTo(plan.network().vertex(vertex).position())
                        < flight.aircraftType().wingspanCode().limitMetres() / 2);
  }

  /** By wake, from an intersection, and in the opposite direction. */
  private static List<Long> separationsMs(Plan plan, PlannedFlight leader, PlannedFlight follower) {
    Settings settings = plan.settings();
    long wakeMs =
        settings.separationMs(leader.aircraftType().size(), follower.aircraftType().size());
    return List.of(
        wakeMs,
        wakeMs + settings.ms(RunwaySettings.INTERSECTION),
        settings.ms(RunwaySettings.OPPOSITE));
  }
}
