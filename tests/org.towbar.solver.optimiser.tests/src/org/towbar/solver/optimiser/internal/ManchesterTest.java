package org.towbar.solver.optimiser.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.towbar.io.Documents;
import org.towbar.model.FlightType;
import org.towbar.model.Plan;
import org.towbar.model.PlannedFlight;
import org.towbar.model.Scenario;
import org.towbar.solver.testing.Solvers;
import org.towbar.testing.Shared;

class ManchesterTest {
  @TempDir Path folder;

  private static Scenario day() throws IOException {
    return Documents.open(Shared.path("data/gm/MANC_1day_1.0_GM.txt")).scenario();
  }

  private Path saved(Plan plan) throws IOException {
    assertEquals(640, plan.flights().size());
    Documents.export(plan, folder.resolve("plan.json"));
    return folder.resolve("plan.json");
  }

  @Test
  void theOptimiserRemovesMostOfTheDelay() throws IOException {
    Plan plan = Solvers.plan("optimise", day(), "iterations=20000");
    Shared.checkPlan(saved(plan), false);
    assertTrue(plan.totalDelayMs() <= 1_900_000);
  }

  @ParameterizedTest
  @ValueSource(strings = {"qpptw", "optimise"})
  void underOperationalRulesThePlanIsFlyable(String method) throws IOException {
    Shared.checkOperations(
        saved(Solvers.plan(method, day(), "iterations=2000", "rules=operational")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"qpptw", "optimise"})
  void withNoQueueKeptTakeOffsAreApartAndDelayIsSpentOnTheStand(String method) throws IOException {
    Plan plan =
        Solvers.plan(
            method, Solvers.withFirstRules(day()), "iterations=5000", "rule.vacate-runway=off");
    Shared.checkPlan(saved(plan), true);
    List<PlannedFlight> departures =
        plan.flights().stream().filter(flight -> flight.type() == FlightType.DEPARTURE).toList();
    long[] takeOffs =
        departures.stream().mapToLong(flight -> flight.trajectory().endMs()).sorted().toArray();
    assertTrue(
        IntStream.range(1, takeOffs.length).allMatch(i -> takeOffs[i] - takeOffs[i - 1] >= 60_000));
    double onStandMs =
        departures.stream()
            .mapToLong(flight -> flight.trajectory().startMs() - flight.readyMs())
            .sum();
    assertTrue(onStandMs / departures.stream().mapToLong(PlannedFlight::delayMs).sum() >= 0.85);
  }
}
