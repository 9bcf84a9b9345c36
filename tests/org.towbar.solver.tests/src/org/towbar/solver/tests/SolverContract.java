package org.towbar.solver.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.towbar.model.Plan;
import org.towbar.model.PlannedFlight;
import org.towbar.model.Rule;
import org.towbar.model.Scenario;
import org.towbar.model.Unrouted;
import org.towbar.solver.Airfield;
import org.towbar.solver.Planner;
import org.towbar.solver.Problem;
import org.towbar.solver.Progress;
import org.towbar.solver.testing.RandomAirports;
import org.towbar.solver.testing.Sketch;
import org.towbar.solver.testing.Solvers;

/**
 * What every installed solver must do. Planner verifies each plan, so making one proves it legal.
 */
abstract class SolverContract {
  private final String method;

  SolverContract(String method) {
    this.method = method;
  }

  @Test
  void noFlightsGiveAnEmptyPlan() {
    assertEquals(List.of(), Solvers.plan(method, Sketch.corridor().scenario()).flights());
  }

  @ParameterizedTest
  @CsvSource({"blocking,0", "at-stand,200000"})
  void aFlightAloneTakesItsMinimumTime(String pushback, long startMs) {
    PlannedFlight flight =
        Solvers.plan(
                method, Sketch.corridor().flight("S1", "R", 0).scenario(), "pushback=" + pushback)
            .flights()
            .get(0);
    assertEquals(startMs, flight.trajectory().startMs());
    assertEquals(265_000, flight.trajectory().endMs());
    assertEquals(0, flight.delayMs());
  }

  @Test
  void aFlightWithNoRouteLeavesTheOthersSolvedInInputOrder() {
    Plan plan =
        Solvers.plan(
            method,
            Sketch.corridor()
                .node("S9", 9, 99)
                .flight("S1", "R", 900)
                .flight("S9", "R", 0)
                .flight("R", "S2", 0)
                .scenario());
    assertEquals(List.of("1", "3"), plan.flights().stream().map(PlannedFlight::id).toList());
    assertEquals(
        List.of(new Unrouted("2", "Stand S9 is not joined to a taxiway")), plan.unrouted());
  }

  @ParameterizedTest
  @CsvSource({"blocking,paper", "at-stand,paper", "blocking,operational", "at-stand,operational"})
  void randomAirportsGetLegalPlansThatRepeat(String pushback, String rules) {
    for (int seed = 0; seed < 8; seed++) {
      Scenario scenario =
          Solvers.with(
              RandomAirports.busy(seed),
              "pushback=" + pushback,
              "rules=" + rules,
              "lp-engine=network");
      Plan plan = Solvers.plan(method, scenario);
      assertEquals(scenario.flights().size(), plan.flights().size() + plan.unrouted().size());
      assertEquals(plan, Solvers.plan(method, scenario), "seed " + seed);
    }
  }

  @Test
  void everyRuleIsFollowedOrNamedInAWarning() {
    Plan plan =
        Solvers.plan(
            method, Sketch.corridor().flight("S1", "R", 0).scenario(), "rules=operational");
    String warnings = plan.warnings().toString();
    for (Rule rule : Rule.values()) {
      assertNotEquals(plan.settings().follows(rule), warnings.contains(rule.label()), rule.label());
    }
  }

  @Test
  void cancellingBeforeThereIsAPlanThrows() {
    Scenario scenario = RandomAirports.busy(1);
    Problem problem =
        Airfield.of(scenario.layout(), scenario.settings())
            .problem(scenario.flights(), Progress.NONE);
    assertThrows(
        CancellationException.class,
        () -> Solvers.named(method).solve(problem, Progress.cancelledWhen(() -> true)));
  }

  @Test
  void reportsProgressAsAFraction() {
    List<Double> fractions = new ArrayList<>();
    Progress progress =
        new Progress() {
          @Override
          public boolean isCancelled() {
            return false;
          }

          @Override
          public void report(double fraction, String message) {
            fractions.add(fraction);
          }
        };
    Planner.plan(
        Solvers.with(RandomAirports.busy(1), "iterations=300"), Solvers.named(method), progress);
    assertFalse(fractions.isEmpty());
    assertTrue(
        fractions.stream().allMatch(fraction -> fraction >= 0 && fraction <= 1),
        fractions::toString);
  }
}
