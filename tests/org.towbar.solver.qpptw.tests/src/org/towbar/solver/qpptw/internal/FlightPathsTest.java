package org.towbar.solver.qpptw.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.towbar.solver.testing.Plans.faultsUnder;
import static org.towbar.solver.testing.Plans.runwayMs;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.towbar.model.Plan;
import org.towbar.solver.testing.Aerodrome;
import org.towbar.solver.testing.Solvers;

/**
 * Separation between the {@link Aerodrome}'s runway and a second one, which has a stand of its own.
 */
class FlightPathsTest {
  private static Aerodrome withRunway(String name, double x1, double y1, double x2, double y2) {
    Aerodrome airport = new Aerodrome();
    airport
        .sketch()
        .node("Ra", x1, y1)
        .node("Rb", x2, y2)
        .node("a", x1 - 150, y1 - 150)
        .node("Sa", x1 - 150, y1 - 210)
        .node("b", x2, y2 - 200)
        .node("Sb", x2, y2 - 260)
        .path("Sa a Ra")
        .path("Rb b Sb");
    return airport.runway(name, "Ra Rb");
  }

  /** Plans with the rule, and checks that the verifier misses it in a plan made without. */
  private static long gapMs(Aerodrome airport) {
    Plan plan = Solvers.plan("qpptw", airport.scenario());
    Plan without = Solvers.plan("qpptw", airport.scenario(), "rule.flight-paths=off");
    assertEquals(
        plan.totalDelayMs() > without.totalDelayMs(),
        faultsUnder(without, "rule.flight-paths=on").contains("too soon"));
    return runwayMs(plan, 2) - runwayMs(plan, 1);
  }

  /** At 1,000 m, a diagonal of 2 NM is 1.926 NM along the approach. */
  @ParameterizedTest
  @CsvSource({"800, A320, 80000", "800, B77W, 133333", "1000, B77W, 51353", "1100, B77W, 1000"})
  void approachesDependOnEachOtherUpTo1035Metres(int metres, String leader, long spacingMs) {
    assertEquals(
        spacingMs,
        gapMs(
            withRunway("10/28", 0, -metres, 3000, -metres)
                .arrival("09", "S1", 0, leader)
                .arrival("10", "Sb", 1, "A320")));
  }

  @ParameterizedTest
  @CsvSource({"0, 120000", "1000, 180000"})
  void aTakeOffFromFurtherAlongACloseParallelIsFromAnIntersection(
      int staggerMetres, long spacingMs) {
    assertEquals(
        spacingMs,
        gapMs(
            withRunway("10/28", staggerMetres, -300, staggerMetres + 3000, -300)
                .departure("S1", "09", 0, "B77W")
                .departure("Sa", "10", 170, "A320")));
  }

  @ParameterizedTest
  @CsvSource({"2800, 180000", "300, 40000"})
  void wakeHoldsAcrossRunwaysThatCrossWhereBothAircraftFly(int crossingMetres, long spacingMs) {
    assertEquals(
        spacingMs,
        gapMs(
            withRunway("36/18", crossingMetres, -2500, crossingMetres, 100)
                .departure("S1", "09", 0, "A388")
                .departure("Sa", "36", 220, "C172")));
  }
}
