package org.towbar.solver.qpptw.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.towbar.solver.testing.Plans.faultsUnder;
import static org.towbar.solver.testing.Plans.runwayMs;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.towbar.model.Node;
import org.towbar.model.NodeKind;
import org.towbar.model.Plan;
import org.towbar.model.PlannedFlight;
import org.towbar.model.Trajectory;
import org.towbar.solver.testing.Aerodrome;
import org.towbar.solver.testing.Solvers;

/** Where a departure waits for the runway, whose centre line is the x axis. */
class HoldingPointsTest {
  /** The departure has a slot, and so waits for three minutes as near to the runway as it may. */
  private static Aerodrome waiting(String aircraft, double holdingPointMetres) {
    Aerodrome airport =
        new Aerodrome()
            .departure("S1", "09", 0, aircraft)
            .with(details -> details.withSlotMs(2_000_000L));
    if (holdingPointMetres > 0) {
      airport
          .sketch()
          .changeEdge("R0-t0", edge -> edge.closed(true))
          .node("h", 0, holdingPointMetres)
          .changeNode("h", node -> Node.of("h", NodeKind.HOLDING_POINT, "A1", node.position()))
          .path("R0 h t0");
    }
    return airport;
  }

  private static double stopMetres(Plan plan) {
    PlannedFlight flight = plan.flights().get(0);
    Trajectory path = flight.trajectory();
    int step =
        IntStream.range(0, path.steps())
            .filter(i -> path.timeMs(i + 1) - path.timeMs(i) > plan.leastMs(flight, i) + 60_000)
            .max()
            .orElseThrow();
    return plan.network().vertex(path.vertex(step + 1)).position().y();
  }

  @ParameterizedTest
  @CsvSource({"A320, 0, 98", "B77W, 0, 117", "A320, 90, 113", "B77W, 90, 132", "A320, 50, 73"})
  void theNoseStaysBehindTheHoldingPoint(
      String aircraft, double holdingPointMetres, double middleMetres) {
    assertEquals(
        middleMetres,
        stopMetres(Solvers.plan("qpptw", waiting(aircraft, holdingPointMetres).scenario())),
        1);
  }

  @Test
  void aHoldingPointForLowVisibilityIsPassed() {
    assertEquals(98, stopMetres(Solvers.plan("qpptw", waiting("A320", 137).scenario())), 1);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 90})
  void theVerifierMeasuresTheNose(double holdingPointMetres) {
    Plan plan =
        Solvers.plan(
            "qpptw",
            waiting("B77W", holdingPointMetres).scenario(),
            "rule.holding-points=off",
            "max-edge=100");
    assertTrue(
        faultsUnder(plan, "rule.holding-points=on").contains("with its nose over a holding point"));
  }

  /**
   * The exit leaves at 33.7 degrees, so 23 m along it are 12.8 m further out, and 42 m are 23.3 m.
   */
  @ParameterizedTest
  @CsvSource({"A320, 87.8", "B77W, 98.3"})
  void aTakeOffWaitsUntilTheTailOfALandingIsClear(String aircraft, double middleMetres) {
    Plan plan =
        Solvers.plan(
            "qpptw",
            new Aerodrome()
                .arrival("09", "S12", 300, aircraft)
                .departure("S1", "09", 0, "A320")
                .scenario());
    Trajectory landed = plan.flights().get(0).trajectory();
    assertEquals(
        middleMetres,
        plan.network().vertex(landed.vertex(landed.stepAt(runwayMs(plan, 2)))).position().y(),
        1);
  }
}
