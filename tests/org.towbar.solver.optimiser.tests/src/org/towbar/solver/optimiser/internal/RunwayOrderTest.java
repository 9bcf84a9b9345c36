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
import org.junit.jupiter.params.provider.CsvSource;
import org.towbar.io.Documents;
import org.towbar.model.Plan;
import org.towbar.model.Scenario;
import org.towbar.solver.testing.Aerodrome;
import org.towbar.solver.testing.Plans;
import org.towbar.solver.testing.Solvers;
import org.towbar.testing.Shared;

class RunwayOrderTest {

  /** Heavies and mediums in turn, all ready within a few minutes. */
  private static Scenario alternating() {
    Aerodrome airport = new Aerodrome();
    for (int stand = 1; stand <= 12; stand++) {
      boolean medium = stand % 2 == 0;
      airport.departure(
          "S" + stand, "09", 20 * stand + (medium ? 60 : 0), medium ? "A320" : "B763");
    }
    return Solvers.with(airport.scenario(), "pushback=at-stand");
  }

  private static long boundMs(Plan plan) {
    return Long.parseLong(plan.details().get(Plan.LOWER_BOUND_MS));
  }

  @Test
  void heaviesAreGroupedAndTheBoundKnowsTheQueue() {
    Plan first = Solvers.plan("qpptw", alternating());
    Plan best = Solvers.plan("optimise", alternating());
    assertTrue(best.totalDelayMs() < 0.8 * first.totalDelayMs(), best.details().toString());
    // At one take-off a minute, whatever the order.
    long[] readyMs =
        best.flights().stream()
            .mapToLong(flight -> flight.readyMs() + flight.minimumMs())
            .sorted()
            .toArray();
    long queueMs = 0;
    for (int i = 1; i < readyMs.length; i++) {
      long ms = Math.max(readyMs[i], readyMs[i - 1] + 60_000);
      queueMs += ms - readyMs[i];
      readyMs[i] = ms;
    }
    assertTrue(
        queueMs > 0 && queueMs < boundMs(best) && boundMs(best) <= best.totalDelayMs(),
        best.details().toString());
  }

  @Test
  void noTakeOffIsMovedBackFurtherThanIsSet() {
    Plan first = Solvers.plan("qpptw", alternating());
    Plan limited = Solvers.plan("optimise", alternating(), "most-moved-back=90");
    assertTrue(furthestBackMs(first, Solvers.plan("optimise", alternating())) > 90_000);
    assertTrue(furthestBackMs(first, limited) <= 90_000);
  }

  @Test
  void landingsAreGroupedTooWithinTheSameLimit() {
    Aerodrome airport = new Aerodrome();
    for (int stand = 1; stand <= 12; stand++) {
      airport.arrival("09", "S" + stand, 30 * stand, stand % 2 == 0 ? "A320" : "B763");
    }
    Plan first = Solvers.plan("qpptw", airport.scenario());
    Plan best = Solvers.plan("optimise", airport.scenario());
    assertTrue(best.totalDelayMs() < 0.85 * first.totalDelayMs(), best.details().toString());
    assertTrue(
        boundMs(best) <= best.totalDelayMs() && boundMs(best) > 0.9 * best.totalDelayMs(),
        best.details().toString());
    assertTrue(furthestBackMs(first, best) > 200_000);
    assertTrue(
        furthestBackMs(first, Solvers.plan("optimise", airport.scenario(), "most-moved-back=200"))
            <= 200_000);
  }

  private static long furthestBackMs(Plan first, Plan other) {
    return IntStream.rangeClosed(1, 12)
        .mapToLong(flight -> Plans.runwayMs(other, flight) - Plans.runwayMs(first, flight))
        .max()
        .orElseThrow();
  }

  @Test
  void theBoundHoldsOnLinkedMixedTraffic() {
    for (int seed = 0; seed < 12; seed++) {
      Plan plan =
          Solvers.plan(
              "optimise", Aerodrome.busy(seed), "wake=" + (seed % 2 == 0 ? "icao" : "recat-eu"));
      assertTrue(boundMs(plan) > 0 && boundMs(plan) <= plan.totalDelayMs(), "seed " + seed);
    }
  }

  @ParameterizedTest
  @CsvSource({"EGKK, qpptw", "EGKK, optimise", "EHAM, qpptw", "KATL, qpptw"})
  void aHubsDayIsFlyable(String hub, String method, @TempDir Path folder) throws IOException {
    Scenario day = Documents.open(Shared.path("data/hubs/" + hub + ".towbar")).scenario();
    Plan plan = Solvers.plan(method, day, "rules=operational");
    assertEquals(List.of(), plan.unrouted());
    Documents.export(plan, folder.resolve("plan.json"));
    Shared.checkOperations(folder.resolve("plan.json"));
  }
}
