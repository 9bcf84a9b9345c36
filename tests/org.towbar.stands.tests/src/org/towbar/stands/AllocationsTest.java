package org.towbar.stands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.towbar.stands.PierDay.arrival;
import static org.towbar.stands.PierDay.departure;
import static org.towbar.stands.PierDay.stands;
import static org.towbar.stands.PierDay.stay;

import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.towbar.model.AttributeRule;
import org.towbar.model.Flight;
import org.towbar.model.FlightDetails;
import org.towbar.model.Plan;
import org.towbar.model.PlannedFlight;
import org.towbar.model.Scenario;
import org.towbar.model.Settings;
import org.towbar.model.StandSettings;
import org.towbar.model.WingspanCode;
import org.towbar.solver.Planner;
import org.towbar.solver.Progress;
import org.towbar.solver.installed.InstalledSolvers;
import org.towbar.stands.planning.Allocation;
import org.towbar.stands.planning.Allocations;
import org.towbar.stands.planning.Allocations.Scope;
import org.towbar.stands.planning.StandDemand;
import org.towbar.stands.planning.StandEdits;
import org.towbar.stands.planning.StandShortage;

class AllocationsTest {

  /** Stand 1 is the only contact stand. LL stays all day, and SS comes in the middle of it. */
  private static PierDay longStay() {
    return new PierDay(2)
        .rule(2, rule -> rule.withContact(false))
        .turn("LL", 0, 600)
        .turn("SS", 200, 260);
  }

  private static Plan route(Scenario scenario) {
    return Planner.plan(scenario, InstalledSolvers.of(Settings.DEFAULTS), Progress.NONE);
  }

  @Test
  void towsALongStayAwayAndBackToFreeAContactStand() {
    Scenario towed = longStay().allocate().scenario();
    assertEquals("LL1/LL1-T1:1 LL1-T1/LL1-T2:2 SS1/SS2:1 LL1-T2/LL2:1", stands(towed));
    assertEquals(List.of(), route(towed).unrouted());
  }

  @Test
  void makesNoTowIfToldNotToOrForNoGain() {
    assertEquals(
        4, longStay().set(StandSettings.TOW_AFTER, 0.0).allocate().scenario().flights().size());
    assertEquals(
        4,
        longStay().rule(2, rule -> rule.withContact(true)).allocate().scenario().flights().size());
  }

  @Test
  void towsAnAircraftThatWasThereOvernightToItsGate() {
    PierDay day = new PierDay(2).rule(2, rule -> rule.withContact(false)).turn("SS", 0, 60);
    day.add(departure("NN2", 600, "B738", ""));
    assertEquals("NN2-T1:2 SS1/SS2:1 NN2-T1/NN2:1", stands(day.allocate().scenario()));
  }

  @Test
  void allocatingAllAgainReplacesItsOwnTows() {
    Scenario once = longStay().allocate().scenario();
    Scenario twice = Allocations.allocate(once, Scope.ALL, Progress.NONE).scenario();
    assertEquals(stands(once), stands(twice));
  }

  @Test
  void givenStandsStayAndUnderAllOnlyThePinnedOnes() {
    PierDay day =
        new PierDay(3)
            .rule(2, rule -> rule.withContact(false))
            .rule(3, rule -> rule.withContact(false));
    day.turn("AA", 0, 60, "A320", "2").turn("BB", 100, 160, "A320", "3").turn("CC", 200, 260);
    Allocation open = day.allocate();
    assertEquals("AA1/AA2:2 BB1/BB2:3 CC1/CC2:1", stands(open.scenario()));
    Scenario pinned =
        new StandEdits(open.scenario()).pin(stay(open.plan(), "BB1"), true).scenario();
    assertEquals(
        "AA1/AA2:1 BB1/BB2:3 CC1/CC2:1",
        stands(Allocations.allocate(pinned, Scope.ALL, Progress.NONE).scenario()));
  }

  @Test
  void aStandIsKeptForItsAirlineButUsedByOthersAtNeed() {
    PierDay day =
        new PierDay(2)
            .rule(2, rule -> rule.withAttributes(List.of(AttributeRule.parse("airline", "EZ?"))));
    day.turn("EZ", 0, 60)
        .turn("BA", 100, 160)
        .turn("KL", 200, 260, "A320", "1")
        .turn("AF", 210, 270);
    assertEquals("EZ1/EZ2:2 BA1/BA2:1 KL1/KL2:1 AF1/AF2:2", stands(day.allocate().scenario()));
  }

  @Test
  void linkedFlightsOnDifferentStandsGetTheirTow() {
    PierDay day = new PierDay(2).add(arrival("AA1", 0, "A320", "1"));
    day.add(departure("AA2", 120, "A320", "2").withDetails(FlightDetails.NONE.withPrevious("AA1")));
    assertEquals("AA1/AA1-T1:1 AA1-T1/AA2:2", stands(day.allocate().scenario()));
  }

  @Test
  void aStayWithNoStandSaysWhyAndWhatWouldHelp() {
    PierDay day = new PierDay(1).rule(1, rule -> rule.withLargestSpanMetres(36.0));
    day.turn("AA", 0, 60, "A320", "1").turn("BB", 65, 120).turn("CC", 300, 400, "A388", "");
    Allocation allocation = day.allocate();
    StandPlan plan = allocation.plan();
    assertEquals(
        "The one stand that suits it is taken. Stand 1 would take it if AA2 left 5 min earlier.",
        StandShortage.of(plan, stay(plan, "BB1")).text());
    assertEquals(
        "No stand suits it: 1 too small. It needs a stand for a span of 79.8 m.",
        StandShortage.of(plan, stay(plan, "CC1")).text());
    assertEquals(
        "Placed 0 of 2 stays, which is optimal: no allocation places more", allocation.headline());
  }

  @Test
  void claimsNoOptimumThatALaterInBlockTimeCouldBeat() {
    // BB leaves the runway just in time for the far stand 1, but too early for the nearest one.
    PierDay day = new PierDay(20).set(StandSettings.BUFFER, 0.0).turn("AA", 0, 60, "A320", "1");
    for (int stand = 2; stand <= 20; stand++) {
      day.rule(stand, rule -> rule.withLargestSpanMetres(20.0));
    }
    day.add(
        arrival("BB1", 0, "A320", "").withTime(55 * PierDay.MINUTE, Flight.TimeKind.READY),
        departure("BB2", 120, "A320", "").withDetails(FlightDetails.NONE.withPrevious("BB1")));
    Allocation allocation = day.allocate();
    assertEquals(OptionalInt.of(1), allocation.bound());
    assertEquals(allocation.placed() == 1, allocation.isOptimal());
  }

  @Test
  void countsTheStandsNeededBySizeAndHour() {
    PierDay day =
        new PierDay(1).turn("AA", 10, 55).turn("BB", 62, 100).turn("CC", 130, 170, "B77W", "");
    StandDemand demand = StandDemand.of(day.plan().stays(), 10 * PierDay.MINUTE);
    assertEquals(List.of(1, 2, 1), demand.hours().stream().map(StandDemand.Hour::all).toList());
    assertEquals(
        List.of(0, 0, 1), demand.hours().stream().map(hour -> hour.of(WingspanCode.E)).toList());
  }

  @Test
  void routingFindsLessDelayAndTaxiTimeThanChance() {
    PierDay day = new PierDay(24);
    Random random = new Random(1);
    for (int i = 0; i < 60; i++) {
      day.turn("AA" + i + "0", 6 * i, 6 * i + 40 + random.nextInt(20));
    }
    Scenario scenario = day.allocate().scenario();
    Plan routed = route(scenario);
    Plan blind = route(day.set(StandSettings.ALLOCATOR, "blind").allocate().scenario());
    assertTrue(
        routed.totalDelayMs() < blind.totalDelayMs() * 0.7,
        routed.totalDelayMs() + " " + blind.totalDelayMs());
    assertTrue(taxiMs(routed) < taxiMs(blind));
    assertEquals(
        scenario.flights(),
        day.set(StandSettings.ALLOCATOR, "routed").allocate().scenario().flights());
  }

  private static long taxiMs(Plan plan) {
    return plan.flights().stream().mapToLong(PlannedFlight::totalMs).sum();
  }

  @Test
  void anAllocatorThatBreaksARuleIsRefused() {
    StandAllocator reckless =
        new StandAllocator() {
          @Override
          public String id() {
            return "reckless";
          }

          @Override
          public StandProposal allocate(StandPlan plan, Progress progress) {
            return new StandProposal(
                plan.open().stream()
                    .map(stay -> Placement.of(stay, plan.parking().stands().get(0)))
                    .toList(),
                OptionalInt.empty());
          }
        };
    String message =
        assertThrows(
                IllegalArgumentException.class,
                () ->
                    Allocations.allocate(
                        longStay().scenario(), Scope.OPEN, reckless, Progress.NONE))
            .getMessage();
    assertTrue(message.startsWith("The stand allocator reckless broke a stand rule"), message);
  }

  @Test
  void canBeCancelled() {
    assertThrows(
        CancellationException.class,
        () ->
            Allocations.allocate(
                longStay().scenario(), Scope.OPEN, Progress.cancelledWhen(() -> true)));
    assertFalse(Allocations.isNeeded(longStay().allocate().scenario()));
  }
}
