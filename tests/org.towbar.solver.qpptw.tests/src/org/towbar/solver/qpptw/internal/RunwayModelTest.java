package org.towbar.solver.qpptw.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.towbar.solver.testing.Plans.faultsIfLater;
import static org.towbar.solver.testing.Plans.faultsUnder;
import static org.towbar.solver.testing.Plans.runwayMs;
import static org.towbar.solver.testing.Plans.runwayNode;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.towbar.model.Operations;
import org.towbar.model.Plan;
import org.towbar.model.PlannedFlight;
import org.towbar.model.RunwayDependence;
import org.towbar.model.RunwayPeriod;
import org.towbar.model.RunwayUse;
import org.towbar.model.Warning;
import org.towbar.solver.testing.Aerodrome;
import org.towbar.solver.testing.Plans;
import org.towbar.solver.testing.Solvers;

/** The runway's rules on the {@link Aerodrome}, and that the verifier knows each of them. */
class RunwayModelTest {

  private static Plan plan(Aerodrome airport, String... settings) {
    Plan plan = Solvers.plan("qpptw", airport.scenario(), settings);
    assertEquals(List.of(), plan.unrouted());
    return plan;
  }

  private static long gapMs(Plan plan) {
    return runwayMs(plan, 2) - runwayMs(plan, 1);
  }

  private static void assertFault(String words, String faults) {
    assertTrue(faults.contains(words), faults);
  }

  /** At 135 kt a nautical mile takes 26,667 ms. */
  @ParameterizedTest
  @CsvSource({
    "A320, icao, 80000",
    "B77W, icao, 133333",
    "B77W, recat-eu, 106667",
    "A388, icao, 186667"
  })
  void aLandingWaitsInTheAirForItsSpacing(String leader, String wake, long spacingMs) {
    Aerodrome airport =
        new Aerodrome().arrival("09", "S1", 0, leader).arrival("09", "S12", 10, "A320");
    Plan plan = plan(airport, "wake=" + wake, "landing-roll.heavy=1500", "landing-roll.super=1500");
    assertEquals(spacingMs, gapMs(plan));
    assertEquals(List.of(), plan.warnings());
    assertFault("lands too soon", faultsUnder(plan, "spacing.landings=8"));
  }

  @Test
  void anArrivalTakesTheFirstExitThatItCanMake() {
    Plan plan =
        plan(new Aerodrome().arrival("09", "S1", 0, "A320").arrival("09", "S2", 600, "A388"));
    assertEquals(List.of("R1700", "R2400"), List.of(runwayNode(plan, 1), runwayNode(plan, 2)));
    // 400 m at 69.45 m/s, 850 m slowing evenly to 25 m/s, and 450 m at that.
    assertEquals(41_758, plan.flights().get(0).trajectory().rollMs());
    assertEquals(List.of(0.0, 0.0), Solvers.delays(plan));
    assertFault("before it can have slowed down", faultsUnder(plan, "landing-roll.medium=2200"));
  }

  @Test
  void theOtherDirectionsRapidExitIsPassedUnlessThereIsNoOtherWay() {
    Aerodrome airport = new Aerodrome().arrival("27", "S1", 0, "light");
    assertEquals("R700", runwayNode(plan(airport), 1));
    assertEquals("R700", runwayNode(plan(airport, "rules=paper"), 1));
    List.of("R0-t0", "R700-t700")
        .forEach(id -> airport.sketch().changeEdge(id, edge -> edge.closed(true)));
    assertEquals(List.of(Warning.BACKTRACK), Plans.warningCodes(plan(airport)));
  }

  @Test
  void aDepartureTakesTheNearestEntryThatLeavesEnoughRunway() {
    Plan plan =
        plan(new Aerodrome().departure("S8", "09", 0, "A320").departure("S8", "09", 900, "B77W"));
    assertEquals(List.of("R700", "R0"), List.of(runwayNode(plan, 1), runwayNode(plan, 2)));
    assertEquals("09", plan.flights().get(0).runwayEnd());
  }

  @Test
  void behindAHeavyAnIntersectionCostsAMinuteMore() {
    Aerodrome airport =
        new Aerodrome().departure("S1", "09", 0, "B77W").departure("S8", "09", 10, "A320");
    Plan fullLength = plan(airport);
    assertEquals("R0", runwayNode(fullLength, 2));
    assertEquals(120_000, gapMs(fullLength));
    airport.sketch().changeEdge("t300-t450", edge -> edge.closed(true));
    assertEquals(180_000, gapMs(plan(airport)));
    assertFault(
        "takes off too soon",
        faultsUnder(plan(airport, "separation.intersection=0"), "separation.intersection=60"));
  }

  /** Two departures that would take off within a minute of each other. */
  private static Aerodrome pair(String firstRoute, String secondRoute) {
    return new Aerodrome()
        .departure("S7", "09", 0, "A320")
        .with(details -> details.withAttributes(Map.of("route", firstRoute)))
        .departure("S9", "09", 0, "A320")
        .with(details -> details.withAttributes(Map.of("route", secondRoute)));
  }

  @Test
  void takeOffsOnOneRouteAreFurtherApart() {
    assertEquals(60_000, gapMs(plan(pair("DVR", "BPK"))));
    assertEquals(120_000, gapMs(plan(pair("DVR", "dvr"))));
    assertFault(
        "takes off too soon",
        faultsUnder(plan(pair("DVR", "DVR"), "separation.route=0"), "separation.route=120"));
  }

  @Test
  void aRateOfDeparturesHoldsOnlyInItsPeriod() {
    RunwayUse night =
        RunwayUse.NONE.withPeriods(
            List.of(new RunwayPeriod(23 * 3_600_000, 3_600_000, List.of(), List.of("09"), 20)));
    RunwayUse day =
        RunwayUse.NONE.withPeriods(
            List.of(new RunwayPeriod(3_600_000, 23 * 3_600_000, List.of(), List.of("09"), 20)));
    assertEquals(180_000, gapMs(plan(pair("", "").use(night))));
    assertEquals(60_000, gapMs(plan(pair("", "").use(day))));
    assertFault(
        "takes off too soon",
        faultsUnder(plan(pair("", "")), Operations.NONE.withRunwayUse(night)));
  }

  @Test
  void aDepartureWaitsClearOfTheRunwayForAnArrival() {
    long aloneMs = runwayMs(plan(new Aerodrome().departure("S1", "09", 0, "A320")), 1);
    Plan plan =
        plan(
            new Aerodrome()
                .departure("S1", "09", 0, "A320")
                .arrival("09", "S12", aloneMs / 1000 + 50, "A320"));
    assertEquals(0, plan.flights().get(1).delayMs());
    assertTrue(runwayMs(plan, 1) > plan.flights().get(1).trajectory().startMs());
    assertFault(
        "not clear of the runway",
        faultsIfLater(plan, 1, plan.flights().get(0).trajectory().steps(), 1000));
    Plan ahead =
        plan(
            new Aerodrome()
                .departure("S1", "09", 0, "A320")
                .arrival("09", "S12", aloneMs / 1000 + 55, "A320"));
    assertEquals(List.of(0.0, 0.0), Solvers.delays(ahead));
    assertFault("lands too soon", faultsUnder(ahead, "spacing.take-off=3"));
  }

  @Test
  void aStreamOfArrivalsMakesAGapForADepartureThatHasWaited() {
    Aerodrome airport = new Aerodrome().departure("S1", "09", 0, "A320");
    IntStream.range(0, 10).forEach(i -> airport.arrival("09", "S" + (3 + i), 200 + 85 * i, "A320"));
    Plan strict = plan(airport, "gap.most=0");
    assertTrue(runwayMs(strict, 1) > runwayMs(strict, 11));
    Plan gapped = plan(airport);
    assertTrue(
        gapped.flights().get(0).delayMs() >= 300_000 && runwayMs(gapped, 1) < runwayMs(gapped, 9));
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "3, 180000", "10, 600000"})
  void aDepartureKeepsItsSlotAndQueuesForAsLongAsIsSet(int minutes, long queuedMs) {
    Aerodrome airport =
        new Aerodrome()
            .departure("S1", "09", 0, "A320")
            .with(details -> details.withSlotMs(2_700_000L));
    Plan plan = plan(airport, "runway-queue=" + minutes);
    PlannedFlight flight = plan.flights().get(0);
    assertEquals(2_400_000, runwayMs(plan, 1));
    assertEquals(queuedMs, flight.delayMs() - flight.trajectory().startMs());
    assertFault("before its slot", faultsUnder(plan, "slot.early=0"));
    assertEquals(
        minutes > 0,
        faultsUnder(plan, "runway-queue=0").contains("could have waited on its stand"));
  }

  @Test
  void aMissedSlotIsAWarning() {
    Aerodrome airport =
        new Aerodrome().departure("S1", "09", 600, "A320").with(details -> details.withSlotMs(0L));
    assertEquals(List.of(Warning.SLOT_MISSED), Plans.warningCodes(plan(airport)));
  }

  /** Adds runway 10/28 to the north of the stands, and a departure from each runway. */
  private static Aerodrome twoRunways(double northMetres, double eastEndNorthMetres) {
    Aerodrome airport = new Aerodrome();
    airport
        .sketch()
        .node("Ra", 0, northMetres)
        .node("Rb", 3000, eastEndNorthMetres)
        .node("Sn", -100, northMetres + 260)
        .node("n", -100, northMetres + 200)
        .node("m", 0, northMetres + 200)
        .path("Sn n m Ra");
    return airport
        .runway("10/28", "Ra Rb")
        .departure("S1", "09", 0, "A388")
        .departure("Sn", "10", 170, "A320");
  }

  @Test
  void closeParallelsShareTheirWakeUnlessThePlannerSaysOtherwise() {
    assertEquals(180_000, gapMs(plan(twoRunways(700, 700))));
    assertEquals(List.of(0.0, 0.0), Solvers.delays(plan(twoRunways(800, 800))));
    RunwayUse apart =
        RunwayUse.NONE.withCorrections(
            List.of(new RunwayDependence("10/28", "09", RunwayDependence.Kind.INDEPENDENT)));
    Plan corrected = plan(twoRunways(700, 700).use(apart));
    assertEquals(List.of(0.0, 0.0), Solvers.delays(corrected));
    assertFault("takes off too soon", faultsUnder(corrected, Operations.NONE));
  }

  @Test
  void convergingRunwaysServeOneMovementAtATime() {
    assertEquals(
        100_000,
        gapMs(plan(twoRunways(1400, 400), "occupancy.take-off=100", "rule.flight-paths=off")));
    assertEquals(180_000, gapMs(plan(twoRunways(1400, 400), "occupancy.take-off=100")));
    assertEquals(
        List.of(0.0, 0.0), Solvers.delays(plan(twoRunways(400, 1400), "occupancy.take-off=100")));
  }

  @Test
  void nobodyCrossesARunwayForAFewSeconds() {
    // From the south, the way round the runway's end to S1 has 400 m and one turn more than the way
    // across.
    Aerodrome airport = new Aerodrome().tow("Ss", "S1", 0);
    airport
        .sketch()
        .node("Ss", 0, -260)
        .node("s", 0, -200)
        .node("w1", -200, -200)
        .node("w2", -200, 200)
        .path("Ss s R0")
        .path("s w1 w2 t0");
    long roundMs = plan(airport, "speed.tow=8").flights().get(0).minimumMs();
    long acrossMs = plan(airport, "speed.tow=8", "crossing-cost=30").flights().get(0).minimumMs();
    assertEquals(55_000, roundMs - acrossMs);
  }

  @Test
  void aFlightWithNoRunwayGetsTheOneInUseOrAPlausibleOne() {
    Aerodrome airport =
        new Aerodrome().departure("S1", "", 0, "A320").departure("S2", "", 7200, "A320");
    assertEquals(List.of(Warning.RUNWAY_USE), Plans.warningCodes(plan(airport)));
    airport.use(
        RunwayUse.NONE.withPeriods(
            List.of(
                new RunwayPeriod(0, 3_600_000, List.of(), List.of("27"), 0),
                new RunwayPeriod(3_600_000, 0, List.of(), List.of("9"), 0))));
    Plan plan = plan(airport);
    assertEquals(
        List.of("27", "09"), plan.flights().stream().map(PlannedFlight::runwayEnd).toList());
    assertEquals(List.of(), plan.warnings());
  }
}
