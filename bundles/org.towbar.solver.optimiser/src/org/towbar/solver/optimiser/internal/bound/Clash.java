package org.towbar.solver.optimiser.internal.bound;

import java.util.Optional;
import org.towbar.model.Blocking;
import org.towbar.model.Trajectory;
import org.towbar.solver.Problem;
import org.towbar.solver.Task;
import org.towbar.solver.qpptw.routing.SoloRouter.Ban;
import org.towbar.solver.runway.RunwayMovement;
import org.towbar.solver.runway.Separations;

/**
 * A conflict between two routes, as a choice: every legal plan obeys at least one of the two bans,
 * and the routes obey neither.
 */
record Clash(Ban onFirst, Ban onSecond) {

  /** The first conflict between two tasks' routes, on a vertex or between their take-offs. */
  static Optional<Clash> between(
      Problem problem,
      Separations separations,
      int first,
      Trajectory one,
      int second,
      Trajectory other) {
    Optional<Clash> onVertex = onVertex(one, other);
    Task firstTask = problem.tasks().get(first);
    Task secondTask = problem.tasks().get(second);
    if (onVertex.isPresent()
        || !firstTask.takesOff()
        || !secondTask.takesOff()
        || !separations.isSeparated(firstTask)
        || !separations.isSeparated(secondTask)) {
      return onVertex;
    }
    RunwayMovement mine = separations.movement(firstTask);
    RunwayMovement theirs = separations.movement(secondTask);
    if (!separations.shareWake(mine.end(), theirs.end())) {
      return Optional.empty();
    }
    long firstClearMs = other.endMs() + separations.leastMs(theirs, mine);
    long secondClearMs = one.endMs() + separations.leastMs(mine, theirs);
    return one.endMs() < firstClearMs && other.endMs() < secondClearMs
        ? Optional.of(
            new Clash(
                new Ban(Ban.TAKE_OFF, one.endMs(), firstClearMs),
                new Ban(Ban.TAKE_OFF, other.endMs(), secondClearMs)))
        : Optional.empty();
  }

  /** They cannot both hold the vertex at the last instant at which they now do. */
  private static Optional<Clash> onVertex(Trajectory one, Trajectory other) {
    int i = 0;
    int j = 0;
    while (i < one.steps() && j < other.steps()) {
      if (one.timeMs(i) < other.timeMs(j + 1) && other.timeMs(j) < one.timeMs(i + 1)) {
        for (int ends = 0; ends < 4; ends++) {
          int mine = i + 1 - ends / 2;
          int theirs = j + 1 - ends % 2;
          if (one.vertex(mine) == other.vertex(theirs)) {
            long untilMs = Math.min(releaseMs(one, mine), releaseMs(other, theirs));
            Ban ban = new Ban(one.vertex(mine), untilMs - 1, untilMs);
            return Optional.of(new Clash(ban, ban));
          }
        }
      }
      if (one.timeMs(i + 1) <= other.timeMs(j + 1)) {
        i++;
      } else {
        j++;
      }
    }
    return Optional.empty();
  }

  private static long releaseMs(Trajectory route, int index) {
    return route.timeMs(Blocking.EDGES.lastStepHolding(index, route.steps()) + 1);
  }
}
