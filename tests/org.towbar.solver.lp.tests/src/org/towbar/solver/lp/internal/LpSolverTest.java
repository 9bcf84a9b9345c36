package org.towbar.solver.lp.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.towbar.model.Plan;
import org.towbar.model.PlannedFlight;
import org.towbar.model.Scenario;
import org.towbar.model.Trajectory;
import org.towbar.solver.testing.RandomAirports;
import org.towbar.solver.testing.Sketch;
import org.towbar.solver.testing.Solvers;

class LpSolverTest {
  /** The second pushes back onto the taxiway 60 s after the first, which must pass behind it. */
  private static final Scenario NEIGHBOURS =
      Sketch.corridor().flight("S1", "R", 0).flight("S2", "R", 60).scenario();

  @Test
  void lp1LetsThePushbackGoFirstAndLp2TheAircraftThatTaxis() {
    assertEquals(List.of(40.0, 0.0), Solvers.delays(Solvers.plan("lp1", NEIGHBOURS)));
    assertEquals(List.of(0.0, 175.0), Solvers.delays(Solvers.plan("lp2", NEIGHBOURS)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"lp1", "lp2"})
  void onATieTheFlightThatWasReadyFirstGoesFirst(String method) {
    Scenario tie = Sketch.corridor().flight("S1", "R", 0).flight("S3", "R", 0).scenario();
    assertEquals(List.of(0.0, 205.0), Solvers.delays(Solvers.plan(method, tie)));
  }

  @ParameterizedTest
  @CsvSource({"lp1,blocking", "lp1,at-stand", "lp2,blocking", "lp2,at-stand"})
  void bothEnginesGiveTheSameTimesEvenThroughCycles(String method, String pushback) {
    int cycles = 0;
    for (int seed = 0; seed < 40; seed++) {
      Scenario scenario = Solvers.with(RandomAirports.busy(seed), "pushback=" + pushback);
      Plan network = Solvers.plan(method, scenario, "lp-engine=network");
      assertEquals(
          network.flights(),
          Solvers.plan(method, scenario, "lp-engine=ojalgo").flights(),
          "seed " + seed);
      cycles += Integer.parseInt(network.details().get("cycles"));
    }
    assertTrue(cycles > 0, "The airports are too quiet to test cycles");
  }

  @ParameterizedTest
  @ValueSource(strings = {"lp1", "lp2"})
  void pathsAreShortestAndNobodyWaitsWithoutCause(String method) {
    for (int seed = 0; seed < 200; seed++) {
      Plan plan = Solvers.plan(method, RandomAirports.busy(seed), "lp-engine=network");
      Set<String> releases = new HashSet<>();
      for (PlannedFlight flight : plan.flights()) {
        Trajectory path = flight.trajectory();
        IntStream.range(0, path.steps())
            .forEach(step -> releases.addAll(held(path, step, path.timeMs(step + 1))));
      }
      for (PlannedFlight flight : plan.flights()) {
        Trajectory path = flight.trajectory();
        assertEquals(
            flight.minimumMs(),
            IntStream.range(0, path.steps()).mapToLong(step -> plan.leastMs(flight, step)).sum());
        long couldMs = plan.earliestStartMs(flight);
        for (int step = 0; step < path.steps(); step++) {
          assertTrue(
              path.timeMs(step) == couldMs
                  || held(path, step, path.timeMs(step)).stream().anyMatch(releases::contains),
              "seed " + seed);
          couldMs = path.timeMs(step) + plan.leastMs(flight, step);
        }
        assertEquals(couldMs, path.endMs());
      }
    }
  }

  private static List<String> held(Trajectory path, int step, long ms) {
    return List.of(
        "link " + path.link(step) + " at " + ms, "vertex " + path.vertex(step + 1) + " at " + ms);
  }

  @ParameterizedTest
  @CsvSource({"200,ojalgo", "201,network"})
  void autoChoosesByTheNumberOfFlightsAndThePlanSaysWhich(int flights, String engine) {
    Sketch sketch = Sketch.corridor();
    IntStream.range(0, flights).forEach(i -> sketch.flight("S1", "R", 1000L * i));
    assertEquals(engine, Solvers.plan("lp2", sketch.scenario()).details().get(Plan.ENGINE));
  }
}
