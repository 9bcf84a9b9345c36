package org.towbar.stands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.towbar.stands.PierDay.MINUTE;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.towbar.model.Flight;
import org.towbar.model.FlightType;
import org.towbar.model.Place;
import org.towbar.model.Plan;
import org.towbar.model.RuleSet;
import org.towbar.model.Scenario;
import org.towbar.model.Settings;
import org.towbar.model.StandSettings;
import org.towbar.model.TimeSpan;
import org.towbar.solver.Planner;
import org.towbar.solver.Progress;
import org.towbar.solver.installed.InstalledSolvers;
import org.towbar.stands.planning.Allocation;
import org.towbar.stands.planning.Allocations;

/** Untidy schedules: lone flights, their own tows, runway times, and some stands given. */
class RandomDaysTest {

  private static final int STANDS = 7;

  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("towbar.seeds", 30));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void whatIsAllocatedKeepsTheRulesAndCanBeRouted(int seed) {
    Scenario given = draw(new Random(seed));
    Allocation open = Allocations.allocate(given, Allocations.Scope.OPEN, Progress.NONE);
    assertTrue(open.placed() <= open.bound().orElseThrow());
    Allocation all = Allocations.allocate(open.scenario(), Allocations.Scope.ALL, Progress.NONE);
    assertEquals(List.of(), all.plan().breaches());
    List<String> ids = all.scenario().flights().stream().map(Flight::id).toList();
    assertTrue(ids.containsAll(given.flights().stream().map(Flight::id).toList()));
    Plan plan = Planner.plan(all.scenario(), InstalledSolvers.of(Settings.DEFAULTS), Progress.NONE);
    assertEquals(
        List.of(),
        plan.unrouted().stream().filter(one -> !one.reason().contains("no stand")).toList());
    if (plan.unrouted().isEmpty()) {
      assertEquals(
          List.of(),
          plan.warnings().stream().filter(one -> one.code().equals("stand-rule")).toList());
    }
  }

  private static Scenario draw(Random random) {
    PierDay day =
        new PierDay(STANDS)
            .set(StandSettings.BUFFER, 1800.0 * random.nextInt(3))
            .set(Settings.RULES, random.nextBoolean() ? RuleSet.PAPER : RuleSet.OPERATIONAL)
            .rule(1, rule -> rule.withExcludes(List.of("2")))
            .rule(3, rule -> rule.withClosures(List.of(new TimeSpan(300 * MINUTE, 400 * MINUTE))))
            .rule(4, rule -> rule.withLargestSpanMetres(36.0))
            .rule(6, rule -> rule.withContact(false))
            .rule(7, rule -> rule.withContact(false));
    int minutes = random.nextInt(4) == 0 ? 4000 : 900;
    int types = 1 + random.nextInt(3);
    for (int i = 0, count = 4 + random.nextInt(14); i < count; i++) {
      FlightType type =
          random.nextInt(8) == 0 ? FlightType.TOW : FlightType.values()[random.nextInt(2)];
      Place stand = Place.stand(random.nextInt(5) == 0 ? "" + (1 + random.nextInt(STANDS)) : "");
      Place runway = random.nextBoolean() ? Place.ANY_RUNWAY : Place.runway("09");
      Place other = type == FlightType.TOW ? Place.ANY_STAND : runway;
      boolean arrives = type == FlightType.ARRIVAL;
      day.add(
          Flight.of("" + i, type, arrives ? other : stand, arrives ? stand : other, 0)
              .withTime(
                  random.nextInt(minutes) * MINUTE,
                  Flight.TimeKind.values()[random.nextInt(arrives ? 3 : 2)])
              .withAircraft(List.of("A320", "B77W", "E190").get(random.nextInt(types))));
    }
    return day.scenario();
  }
}
