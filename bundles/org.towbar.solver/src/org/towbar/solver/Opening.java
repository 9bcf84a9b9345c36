package org.towbar.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.towbar.model.Trajectory;

/**
 * How a route begins: with a pushback, with a landing and the turn off the runway, or just with a
 * link. It is made without a wait, and the search for a route goes on from its end.
 *
 * @param path its steps, with their {@link Trajectory#pushbackSteps} and {@link Trajectory#rollMs},
 *     but no times
 * @param lastArc the arc of its last step
 * @param backtracks whether an arrival has to turn round on the runway for it
 */
public record Opening(Trajectory path, int lastArc, boolean backtracks) {

  static Opening of(Graph graph, List<Integer> arcs, int pushbackSteps, long rollMs) {
    return new Opening(
        graph.path(arcs).withOpening(pushbackSteps, rollMs), arcs.get(arcs.size() - 1), false);
  }

  /** One for each arc that leaves a vertex. */
  static List<Opening> plain(Graph graph, int vertex, int pushbackSteps, long rollMs) {
    List<Opening> openings = new ArrayList<>();
    for (int exit = graph.firstExit(vertex); exit < graph.firstExit(vertex + 1); exit++) {
      openings.add(of(graph, List.of(graph.exitArc(exit)), pushbackSteps, rollMs));
    }
    return openings;
  }

  /** Whether a route begins in this way. */
  public boolean begins(Trajectory route) {
    return route.origin() == path.origin()
        && route.pushbackSteps() == path.pushbackSteps()
        && route.rollMs() == path.rollMs()
        && route.steps() >= path.steps()
        && IntStream.range(0, path.steps()).allMatch(step -> route.link(step) == path.link(step));
  }
}
