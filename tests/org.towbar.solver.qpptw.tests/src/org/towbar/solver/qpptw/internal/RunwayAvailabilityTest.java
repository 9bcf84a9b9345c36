package org.towbar.solver.qpptw.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.towbar.solver.testing.Plans.faultsUnder;
import static org.towbar.solver.testing.Plans.runwayMs;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.towbar.model.Clock;
import org.towbar.model.Plan;
import org.towbar.model.PlannedFlight;
import org.towbar.model.RunwayPeriod;
import org.towbar.model.RunwayUse;
import org.towbar.model.Scenario;
import org.towbar.model.TimeSpan;
import org.towbar.model.Unrouted;
import org.towbar.model.Warning;
import org.towbar.solver.testing.Aerodrome;
import org.towbar.solver.testing.Plans;
import org.towbar.solver.testing.Solvers;

/** Changes of direction and closures on the {@link Aerodrome}. */
class RunwayAvailabilityTest {
  private static final long HOUR_MS = 3_600_000;

  /** From 09 to 27 at 01:00, on both runways if there are two. */
  private static RunwayUse change(List<String> before, List<String> after) {
    return RunwayUse.NONE.withPeriods(
        List.of(
            new RunwayPeriod(
                0,
                HOUR_MS,
                before.subList(before.size() - 1, before.size()),
                before.subList(0, 1),
                0),
            new RunwayPeriod(
                HOUR_MS,
                20 * HOUR_MS,
                after.subList(after.size() - 1, after.size()),
                after.subList(0, 1),
                0)));
  }

  /** More traffic than the runway can take, from 00:40 to 01:10, with no runway named. */
  private static Aerodrome acrossTheChange() {
    Aerodrome airport = new Aerodrome();
    for (int i = 0; i < 6; i++) {
      airport.departure("S" + (1 + 2 * i), "", 2700 + 170 * i, "A320");
      airport.arrival("", "S" + (2 + 2 * i), 3300 + 120 * i, "A320");
    }
    return airport;
  }

  private static List<PlannedFlight> inRunwayOrder(Plan plan) {
    return plan.flights().stream()
        .sorted(Comparator.comparingLong(RunwayAvailabilityTest::timeMs))
        .toList();
  }

  private static long timeMs(PlannedFlight flight) {
    return flight.landingMs().orElse(flight.trajectory().endMs());
  }

  /** The time from the last movement before each reversal to the first after it. */
  private static List<Long> reversalsMs(Plan plan) {
    List<PlannedFlight> flights = inRunwayOrder(plan);
    return IntStream.range(1, flights.size())
        .filter(
            i ->
                flights.get(i).runwayEnd().startsWith("2")
                    != flights.get(i - 1).runwayEnd().startsWith("2"))
        .mapToObj(i -> timeMs(flights.get(i)) - timeMs(flights.get(i - 1)))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"qpptw", "optimise"})
  void theDirectionChangesOnceAndLateDeparturesTaxiToTheNewEnd(String method) {
    Plan plan =
        Solvers.plan(
            method, acrossTheChange().use(change(List.of("09"), List.of("27"))).scenario());
    assertEquals(1, reversalsMs(plan).size());
    assertEquals(List.of(), plan.warnings());
    // It is ready ten seconds before the change.
    assertEquals("27", plan.flights().get(10).runwayEnd());
    assertEquals("09", plan.flights().get(0).runwayEnd());
  }

  @Test
  void withoutTheRuleTheDirectionFlipsAndTheVerifierSeesIt() {
    Plan plan =
        Solvers.plan(
            "qpptw",
            acrossTheChange().use(change(List.of("09"), List.of("27"))).scenario(),
            "rule.runway-changes=off");
    assertTrue(reversalsMs(plan).size() > 1);
    assertTrue(
        faultsUnder(plan, "rule.runway-changes=on").contains("once more than the runway use"));
  }

  @Test
  void independentParallelsChangeTogether() {
    Aerodrome airport = acrossTheChange().use(change(List.of("09", "10"), List.of("27", "28")));
    airport.sketch().node("Ra", 0, 1500).node("Rb", 3000, 1500).path("Ra t0").path("Rb t3000");
    Plan plan = Solvers.plan("qpptw", airport.runway("10/28", "Ra Rb").scenario());
    assertEquals(4, plan.flights().stream().map(PlannedFlight::runwayEnd).distinct().count());
    assertEquals(1, reversalsMs(plan).size());
    assertTrue(reversalsMs(plan).get(0) >= 180_000);
  }

  @Test
  void aFlightThatNamesTheOldEndMuchLaterHoldsNobodyUpAndIsWarnedOf() {
    Aerodrome airport =
        new Aerodrome()
            .arrival("", "S1", 3700, "A320")
            .departure("S5", "09", 7200, "A320")
            .use(change(List.of("09"), List.of("27")));
    Plan plan = Solvers.plan("qpptw", airport.scenario());
    assertEquals(List.of(0.0, 0.0), Solvers.delays(plan));
    assertEquals(List.of(Warning.AGAINST_FLOW), Plans.warningCodes(plan));
  }

  @Test
  void oneFlightThatIsStuckDoesNotKeepTheNewFlowWaiting() {
    Aerodrome airport =
        new Aerodrome()
            .departure("S1", "", 1800, "A320")
            .arrival("", "S9", 4200, "A320")
            .use(change(List.of("09"), List.of("27")));
    airport
        .sketch()
        .changeEdge("S1-t150", edge -> edge.closures(List.of(new TimeSpan(0, 5 * HOUR_MS))));
    Plan plan = Solvers.plan("qpptw", airport.scenario());
    assertEquals(0, plan.flights().get(1).delayMs());
    assertEquals(List.of(Warning.AGAINST_FLOW), Plans.warningCodes(plan));
  }

  @Test
  void norDoesTheNextFlightOfTheAircraftThatIsStuck() {
    Aerodrome airport =
        closed(new TimeSpan(0, 4 * HOUR_MS))
            .arrival("09", "S1", 600, "A320")
            .departure("S1", "09", 2700, "A320")
            .linked()
            .arrival("28", "S9", 4200, "A320")
            .use(change(List.of("09", "10"), List.of("27", "28")));
    airport.sketch().node("Ra", 0, 500).node("Rb", 3000, 500).path("Ra t0").path("Rb t3000");
    assertEquals(
        0,
        Solvers.plan("qpptw", airport.runway("10/28", "Ra Rb").scenario())
            .flights()
            .get(2)
            .delayMs());
  }

  @Test
  void theLastDirectionOfTheEveningHoldsThroughANightWithNoUse() {
    RunwayUse use =
        RunwayUse.NONE.withPeriods(
            List.of(
                new RunwayPeriod(6 * HOUR_MS, 14 * HOUR_MS, List.of("27"), List.of("27"), 0),
                new RunwayPeriod(14 * HOUR_MS, 23 * HOUR_MS, List.of("09"), List.of("09"), 0)));
    Aerodrome airport =
        new Aerodrome()
            .arrival("09", "S1", 4 * 3600, "A320")
            .arrival("", "S2", 7 * 3600, "A320")
            .arrival("", "S3", 15 * 3600, "A320");
    Plan plan = Solvers.plan("qpptw", airport.use(use).scenario());
    assertEquals(2, reversalsMs(plan).size());
    assertEquals(List.of(), plan.warnings());
  }

  @Test
  void aUseThatLandsOneWayAndDepartsTheOtherHasNoFlowToGoAgainst() {
    Aerodrome airport = acrossTheChange().use(change(List.of("09"), List.of("27", "09")));
    assertEquals(List.of(), Solvers.plan("qpptw", airport.scenario()).warnings());
  }

  @Test
  void towbarsOwnChoiceOfRunwayAvoidsAClosure() {
    Aerodrome airport =
        new Aerodrome().departure("S1", "", 0, "A320").departure("S1", "", 5 * 3600, "A320");
    airport.sketch().node("Ra", 0, 1500).node("Rb", 3000, 1500).path("Ra t0").path("Rb t3000");
    airport
        .runway("10/28", "Ra Rb")
        .sketch()
        .changeEdge("R0-R700", edge -> edge.closures(List.of(new TimeSpan(0, 4 * HOUR_MS))));
    assertEquals(List.of(0.0, 0.0), Solvers.delays(Solvers.plan("qpptw", airport.scenario())));
  }

  private static Aerodrome closed(TimeSpan span) {
    Aerodrome airport = new Aerodrome();
    airport.sketch().changeEdge("R2400-R3000", edge -> edge.closures(List.of(span)));
    return airport;
  }

  @ParameterizedTest
  @CsvSource({"false, 0, true", "false, 3, false", "true, 3, true"})
  void nobodyUsesARunwayWhileAnyPartOfItIsClosed(boolean daily, int day, boolean waits) {
    long dayMs = day * Clock.DAY_MS;
    Scenario scenario =
        closed(new TimeSpan(HOUR_MS, 2 * HOUR_MS, daily))
            .arrival("09", "S1", dayMs / 1000 + 3590, "A320")
            .departure("S5", "09", dayMs / 1000 + 3600, "A320")
            .scenario();
    Plan plan = Solvers.plan("qpptw", scenario);
    assertEquals(waits ? 2 * HOUR_MS : 3_590_000, runwayMs(plan, 1) - dayMs);
    assertEquals(waits, runwayMs(plan, 2) > dayMs + 2 * HOUR_MS);
    assertEquals(
        waits,
        runwayMs(
                Solvers.plan(
                    "qpptw", scenario, "rule.wake-separation=off", "rule.runway-occupancy=off"),
                2)
            == dayMs + 2 * HOUR_MS);
    assertEquals(
        waits,
        faultsUnder(
                Solvers.plan("qpptw", scenario, "rule.runway-closures=off"),
                "rule.runway-closures=on")
            .contains("while it is closed"));
  }

  @Test
  void aFlightWithNoRunwayGetsOneThatIsOpen() {
    Aerodrome airport =
        closed(new TimeSpan(0, HOUR_MS))
            .departure("S1", "", 0, "A320")
            .departure("S1", "", 7200, "A320")
            .use(
                RunwayUse.NONE.withPeriods(
                    List.of(RunwayPeriod.allDay(List.of(), List.of("09", "10")))));
    airport.sketch().node("Ra", 0, 1500).node("Rb", 3000, 1500).path("Ra t0");
    Plan plan = Solvers.plan("qpptw", airport.runway("10/28", "Ra Rb").scenario());
    assertEquals(
        List.of("10", "09"), plan.flights().stream().map(PlannedFlight::runwayEnd).toList());
  }

  @Test
  void aRunwayThatIsNeverOpenGivesNoRouteAndTheReason() {
    Aerodrome airport =
        new Aerodrome().departure("S1", "09", 0, "A320").arrival("", "S2", 0, "A320");
    airport.sketch().changeEdge("R0-R700", edge -> edge.closed(true));
    assertEquals(
        List.of(
            "No route from stand S1 to runway 09: the runway is closed", "Every runway is closed"),
        Solvers.plan("qpptw", airport.scenario()).unrouted().stream()
            .map(Unrouted::reason)
            .toList());
    assertEquals(List.of(), Solvers.plan("qpptw", airport.scenario(), "rules=paper").unrouted());
  }
}
