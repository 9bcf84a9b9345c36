package org.towbar.solver.qpptw.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.towbar.model.Plan;
import org.towbar.model.PlannedFlight;
import org.towbar.model.Scenario;
import org.towbar.model.Trajectory;
import org.towbar.solver.testing.RandomAirports;
import org.towbar.solver.testing.Sketch;
import org.towbar.solver.testing.Solvers;
import org.towbar.solver.testing.Ticks;

class QpptwSolverTest {
  @Test
  void aPushbackWaitsForTheAircraftThatMustPassBehindIt() {
    Scenario scenario = Sketch.corridor().flight("S1", "R", 0).flight("S2", "R", 60).scenario();
    assertEquals(List.of(0.0, 185.0), Solvers.delays(Solvers.plan("qpptw", scenario)));
    assertEquals(
        List.of(0.0, 0.0), Solvers.delays(Solvers.plan("qpptw", scenario, "pushback=at-stand")));
  }

  @Test
  void anArrivalGoesRoundAPushbackUnlessPathsAreFixed() {
    Scenario scenario =
        Sketch.corridor().withBypass().flight("S2", "R", 0).flight("R", "S1", 30).scenario();
    assertEquals(List.of(0.0, 20.0), Solvers.delays(Solvers.plan("qpptw", scenario)));
    assertEquals(
        List.of(0.0, 205.0), Solvers.delays(Solvers.plan("qpptw", scenario, "paths=shortest")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"blocking", "at-stand"})
  void everyFlightArrivesAsEarlyAsANaiveSearchSays(String pushback) {
    for (int seed = 0; seed < 25; seed++) {
      Plan plan = Solvers.plan("qpptw", RandomAirports.busy(seed), "pushback=" + pushback);
      List<Trajectory> before = new ArrayList<>();
      for (PlannedFlight flight :
          plan.flights().stream()
              .sorted(Comparator.comparingLong(PlannedFlight::readyMs))
              .toList()) {
        assertEquals(
            earliestMs(plan, flight, before),
            flight.trajectory().endMs(),
            "seed " + seed + ", " + flight.id());
        before.add(flight.trajectory());
      }
    }
  }

  private static long earliestMs(Plan plan, PlannedFlight flight, List<Trajectory> before) {
    Set<Ticks.State> states = Set.of(Ticks.WAITING);
    for (long second = flight.readyMs() / 1000; ; second++) {
      Set<Integer> taken = new HashSet<>();
      for (Trajectory other : before) {
        int step = other.stepAt(second * 1000);
        taken.addAll(Ticks.held(plan, step >= 0 && step < other.steps() ? other.link(step) : -1));
      }
      Set<Ticks.State> next = new HashSet<>();
      for (Ticks.State state : states) {
        next.addAll(Ticks.next(plan, flight, state, second));
      }
      if (next.contains(Ticks.ARRIVED)) {
        return second * 1000;
      }
      next.removeIf(state -> !Collections.disjoint(taken, Ticks.held(plan, state.link())));
      states = next;
    }
  }
}
