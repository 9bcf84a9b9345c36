package org.towbar.solver.optimiser.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.towbar.model.Flight;
import org.towbar.model.Plan;
import org.towbar.model.Scenario;
import org.towbar.model.Warning;
import org.towbar.solver.Airfield;
import org.towbar.solver.PlanVerifier;
import org.towbar.solver.Planner;
import org.towbar.solver.Problem;
import org.towbar.solver.Progress;
import org.towbar.solver.optimiser.internal.bound.LowerBound;
import org.towbar.solver.testing.RandomAirports;
import org.towbar.solver.testing.Sketch;
import org.towbar.solver.testing.Solvers;

class OptimiserTest {
  /** The departure can push first and hold the arrival 255 s, or wait 75 s for it to pass. */
  private static final Scenario MEETING =
      Sketch.corridor().flight("S1", "R", 0).flight("R", "S3", 10).scenario();

  private static long detail(Plan plan, String key) {
    return Long.parseLong(plan.details().get(key));
  }

  @Test
  void findsAndProvesTheBetterOrder() {
    Plan plan = Solvers.plan("optimise", MEETING);
    assertEquals(List.of(75.0, 0.0), Solvers.delays(plan));
    assertEquals(
        Map.of(Plan.INITIAL_DELAY_MS, "255000", Plan.LOWER_BOUND_MS, "75000", Plan.OPTIMAL, "true"),
        plan.details());
  }

  @Test
  void weightingArrivalsMovesTheDelayToADeparture() {
    Scenario headOn = Sketch.corridor().flight("S1", "R", 0).flight("R", "S3", 220).scenario();
    assertEquals(List.of(0.0, 45.0), Solvers.delays(Solvers.plan("optimise", headOn)));
    Plan weighted = Solvers.plan("optimise", headOn, "arrival-weight=10");
    assertEquals(List.of(285.0, 0.0), Solvers.delays(weighted));
    assertEquals("false", weighted.details().get(Plan.OPTIMAL));
  }

  @Test
  void aCapSparesTheWorstFlightOrElseGivesAWarning() {
    // The departure waits 190 s for two arrivals to pass, or each of them waits 160 s for it.
    Scenario scenario =
        Sketch.corridor()
            .node("S4", -40, 0)
            .path("S4 a")
            .flight("S1", "R", 0)
            .flight("R", "S3", 105)
            .flight("R", "S4", 125)
            .scenario();
    assertEquals(List.of(190.0, 0.0, 0.0), Solvers.delays(Solvers.plan("optimise", scenario)));
    assertEquals(
        List.of(0.0, 160.0, 160.0),
        Solvers.delays(Solvers.plan("optimise", scenario, "max-delay=165")));
    assertEquals(
        List.of(Warning.DELAY_CAP_EXCEEDED),
        Solvers.plan("optimise", MEETING, "max-delay=10").warnings().stream()
            .map(Warning::code)
            .toList());
  }

  @Test
  void theBoundNeverExceedsTheOptimumAndOptimalMeansOptimal() {
    int proved = 0;
    for (int seed = 0; seed < 60; seed++) {
      Plan plan =
          Solvers.plan("optimise", RandomAirports.tiny(seed, 2 + seed % 3), "iterations=2000");
      long optimumMs = ExhaustiveSearch.leastDelayMs(plan);
      assertTrue(
          detail(plan, Plan.LOWER_BOUND_MS) <= optimumMs && optimumMs <= plan.totalDelayMs(),
          "seed " + seed);
      if (Boolean.parseBoolean(plan.details().get(Plan.OPTIMAL))) {
        assertEquals(optimumMs, plan.totalDelayMs(), "seed " + seed);
        proved += optimumMs > 0 ? 1 : 0;
      }
    }
    assertTrue(proved >= 40, "Only " + proved + " were proved");
  }

  @Test
  void aBoundFromOverlappingGroupsIsTrueToo() {
    for (int seed = 0; seed < 10; seed++) {
      // Far more flights than one group holds, but in two waves that an exhaustive search can take
      // apart.
      Scenario wave = RandomAirports.tiny(seed, 4);
      List<Flight> flights = new ArrayList<>(wave.flights());
      wave.flights()
          .forEach(
              flight ->
                  flights.add(
                      flight
                          .withId(flight.id() + "b")
                          .withTime(flight.timeMs() + 900_000, flight.timeKind())));
      Problem problem = Airfield.of(wave.layout(), wave.settings()).problem(flights, Progress.NONE);
      long boundMs = LowerBound.of(problem, 2000, () -> false, () -> false).delayMs();
      long optimumMs = 2 * ExhaustiveSearch.leastDelayMs(Solvers.plan("qpptw", wave));
      assertTrue(
          boundMs <= optimumMs && boundMs >= optimumMs / 2,
          "seed " + seed + ": " + boundMs + " for " + optimumMs);
    }
  }

  @Test
  void wakeSeparationCountsInTheBound() {
    Scenario scenario = Sketch.corridor().flight("S1", "R", 0).flight("S2", "R", 40).scenario();
    Plan plan = Solvers.plan("optimise", scenario, "pushback=at-stand", "rule.wake-separation=on");
    assertEquals(50_000, plan.totalDelayMs());
    assertEquals(50_000, detail(plan, Plan.LOWER_BOUND_MS));
  }

  @Test
  void stoppedUnderOperationalRulesItStillKeepsThem() {
    for (int seed = 0; seed < 10; seed++) {
      Scenario scenario =
          Solvers.with(RandomAirports.busy(seed), "iterations=100000", "rules=operational");
      AtomicBoolean improving = new AtomicBoolean();
      Progress stopAfterOneRound =
          new Progress() {
            @Override
            public boolean isCancelled() {
              return improving.get();
            }

            @Override
            public void report(double fraction, String message) {
              improving.compareAndSet(false, message.startsWith("Delay"));
            }
          };
      Plan plan = Planner.plan(scenario, Solvers.named("optimise"), stopAfterOneRound);
      assertTrue(improving.get());
      assertEquals(List.of(), PlanVerifier.faults(plan));
    }
  }

  @Test
  void stoppedAtAnyMomentItGivesALegalPlanNoWorseThanQpptws() {
    Scenario scenario = Solvers.with(RandomAirports.busy(5), "iterations=100000");
    long qpptwMs = Solvers.plan("qpptw", scenario).totalDelayMs();
    for (int polls : new int[] {70, 200, 1000, 4000}) {
      AtomicInteger left = new AtomicInteger(polls);
      Plan plan =
          Planner.plan(
              scenario,
              Solvers.named("optimise"),
              Progress.cancelledWhen(() -> left.decrementAndGet() < 0));
      assertTrue(
          plan.totalDelayMs() <= qpptwMs
              && detail(plan, Plan.LOWER_BOUND_MS) <= plan.totalDelayMs());
    }
  }
}
