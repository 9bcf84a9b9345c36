package org.towbar.solver.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.Function;
import java.util.function.IntToLongFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.towbar.model.Blocking;
import org.towbar.model.Scenario;
import org.towbar.model.Trajectory;
import org.towbar.solver.Planner;
import org.towbar.solver.PlanningException;
import org.towbar.solver.Problem;
import org.towbar.solver.Progress;
import org.towbar.solver.Solution;
import org.towbar.solver.Solver;
import org.towbar.solver.testing.Sketch;

class VerifierTest {
  private static final Scenario HEAD_ON =
      Sketch.corridor().flight("S1", "R", 0).flight("R", "S3", 220).scenario();

  /** A solver that gives each flight its unimpeded route, changed in some way. */
  private record Careless(Blocking blocking, UnaryOperator<Trajectory> change) implements Solver {
    @Override
    public String id() {
      return "careless";
    }

    @Override
    public String label() {
      return id();
    }

    @Override
    public Solution solve(Problem problem, Progress progress) {
      return Solution.of(problem.tasks().stream().map(problem::unimpeded).map(change).toList());
    }
  }

  private static void assertRefused(
      String fault, Scenario scenario, Blocking blocking, UnaryOperator<Trajectory> change) {
    String message =
        assertThrows(
                PlanningException.class,
                () -> Planner.plan(scenario, new Careless(blocking, change), Progress.NONE))
            .getMessage();
    assertTrue(message.startsWith("The solver careless") && message.contains(fault), message);
  }

  private static Trajectory retimed(Trajectory route, IntToLongFunction shiftMs) {
    return route.withTimes(
        IntStream.rangeClosed(0, route.steps())
            .mapToLong(i -> route.timeMs(i) + shiftMs.applyAsLong(i))
            .toArray());
  }

  @ParameterizedTest
  @EnumSource(Blocking.class)
  void aircraftMayNotPassThroughEachOther(Blocking blocking) {
    assertRefused("flights 1 and 2 both hold", HEAD_ON, blocking, route -> route);
  }

  @Test
  void followingOneLinkBehindIsLegalOnlyUnderMethodTwo() {
    Scenario convoy = Sketch.corridor().flight("R", "S1", 0).flight("R", "S3", 10).scenario();
    assertEquals(
        0,
        Planner.plan(convoy, new Careless(Blocking.VERTICES, route -> route), Progress.NONE)
            .totalDelayMs());
    assertRefused("both hold", convoy, Blocking.EDGES, route -> route);
  }

  @Test
  void timesMustBePossible() {
    assertRefused(
        "starts before it is ready", HEAD_ON, Blocking.EDGES, route -> retimed(route, i -> -1));
    assertRefused(
        "too fast on edge S1-a",
        HEAD_ON,
        Blocking.EDGES,
        route -> retimed(route, i -> i == 1 ? -1 : 0));
  }

  @Test
  void routesMustExistAndLeadWhereTheFlightGoes() {
    Function<Integer, UnaryOperator<Trajectory>> jumpBy =
        link ->
            route ->
                new Trajectory(
                    new int[] {route.origin(), route.destination()},
                    new int[] {link},
                    new long[] {route.startMs(), route.endMs()});
    assertRefused("where it does not lead", HEAD_ON, Blocking.EDGES, jumpBy.apply(0));
    assertRefused("does not exist", HEAD_ON, Blocking.EDGES, jumpBy.apply(99));
    assertRefused(
        "does not go from its origin",
        HEAD_ON,
        Blocking.EDGES,
        route -> new Trajectory(new int[] {0, 1}, new int[] {0}, new long[] {0, 10_000}));
  }

  @Test
  void aSolverThatThrowsIsNamed() {
    assertRefused(
        "failed: java.lang.NoClassDefFoundError: Gone",
        HEAD_ON,
        Blocking.EDGES,
        route -> {
          throw new NoClassDefFoundError("Gone");
        });
  }
}
