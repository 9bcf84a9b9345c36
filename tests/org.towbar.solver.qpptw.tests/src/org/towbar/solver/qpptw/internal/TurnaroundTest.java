package org.towbar.solver.qpptw.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.towbar.model.Plan;
import org.towbar.model.PlannedFlight;
import org.towbar.model.Rule;
import org.towbar.model.Scenario;
import org.towbar.model.Trajectory;
import org.towbar.model.Warning;
import org.towbar.solver.PlanVerifier;
import org.towbar.solver.testing.Aerodrome;
import org.towbar.solver.testing.Plans;
import org.towbar.solver.testing.Solvers;

class TurnaroundTest {

  private static Trajectory route(Plan plan, int flight) {
    return plan.flights().get(flight - 1).trajectory();
  }

  @ParameterizedTest
  @CsvSource({"A320, 1500000", "B77W, 2700000"})
  void aLateArrivalDelaysItsDeparture(String aircraft, long turnaroundMs) {
    Scenario scenario =
        new Aerodrome()
            .arrival("09", "S5", 0, aircraft)
            .departure("S5", "09", 900, aircraft)
            .linked()
            .scenario();
    Plan plan = Solvers.plan("qpptw", scenario);
    assertEquals(route(plan, 1).endMs() + turnaroundMs, route(plan, 2).startMs());
    Plan without = Solvers.plan("qpptw", scenario, "rule.turnarounds=off");
    assertEquals(900_000, route(without, 2).startMs());
    assertTrue(Plans.faultsUnder(without, "rule.turnarounds=on").contains("leaves too soon"));
  }

  @Test
  void theNextAircraftWaitsForALinkedStayOnTheGroundAndThenInTheAir() {
    Scenario scenario =
        new Aerodrome()
            .arrival("09", "S5", 0, "A320")
            .departure("S5", "09", 2400, "A320")
            .linked()
            .arrival("09", "S5", 900, "A320")
            .departure("S5", "09", 5400, "A320")
            .linked()
            .scenario();
    Plan plan = Solvers.plan("qpptw", scenario);
    assertTrue(route(plan, 3).timeMs(route(plan, 3).steps() - 1) >= route(plan, 2).timeMs(1));
    PlannedFlight next = plan.flights().get(2);
    assertEquals(600_000, next.delayMs() - (Plans.runwayMs(plan, 3) - next.dueMs()), 300_000);
    assertTrue(Plans.runwayMs(plan, 3) > next.dueMs());
    assertFalse(Plans.warningCodes(plan).contains(Warning.STAND_OCCUPIED));
  }

  @Test
  void twoAircraftThatSwapStandsGetAPlan() {
    Scenario scenario =
        new Aerodrome()
            .arrival("09", "S2", 0, "A320")
            .tow("S2", "S9", 1800)
            .linked()
            .departure("S9", "09", 5400, "A320")
            .linked()
            .arrival("09", "S9", 200, "A320")
            .tow("S9", "S2", 1800)
            .linked()
            .departure("S2", "09", 5400, "A320")
            .linked()
            .scenario();
    Plan plan = Solvers.plan("qpptw", scenario);
    assertEquals(6, plan.flights().size());
    assertTrue(Plans.warningCodes(plan).contains(Warning.STAND_OCCUPIED));
  }

  @Test
  void anyMixOfRulesGivesALegalPlanOfLinkedTraffic() {
    Random random = new Random(1);
    for (int seed = 0; seed < 90; seed++) {
      boolean all = seed % 3 == 0;
      String[] mix =
          Stream.concat(
                  Stream.of(
                      "wake=" + (seed % 2 == 0 ? "icao" : "recat-eu"),
                      "runway-queue=" + seed % 4 * 2,
                      "pushback=" + (seed % 7 == 0 ? "at-stand" : "blocking")),
                  Arrays.stream(Rule.values())
                      .map(
                          rule ->
                              rule.setting().key()
                                  + (all || random.nextInt(4) > 0 ? "=on" : "=off")))
              .toArray(String[]::new);
      Plan plan = Solvers.plan(seed % 5 == 0 ? "optimise" : "qpptw", Aerodrome.busy(seed), mix);
      assertEquals(List.of(), PlanVerifier.faults(plan), "seed " + seed);
    }
  }
}
