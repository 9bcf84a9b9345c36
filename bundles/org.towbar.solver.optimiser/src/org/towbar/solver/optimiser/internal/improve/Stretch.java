package org.towbar.solver.optimiser.internal.improve;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.towbar.model.Trajectory;
import org.towbar.solver.Problem;
import org.towbar.solver.movement.Occupancy;
import org.towbar.solver.runway.Separations;

/**
 * A stretch of time that can be improved by itself. The flights that lie wholly within it may move,
 * but not out of it; those that reach across its ends stay as they are. So no two stretches
 * interact.
 *
 * @param endByMs when the movable flights must have arrived
 * @param seeds the movable flights that could do better
 */
record Stretch(List<Integer> movable, List<Integer> fixed, long endByMs, List<Integer> seeds) {

  /** Cuts time into stretches of equal length, and returns those with a flight to improve. */
  static List<Stretch> cut(
      Problem problem,
      List<Trajectory> routes,
      BitSet improvable,
      long lengthMs,
      long offsetMs,
      long marginMs) {
    Map<Long, List<Integer>> movable = new TreeMap<>();
    List<Integer> spanning = new ArrayList<>();
    for (int task = 0; task < routes.size(); task++) {
      long first =
          Math.floorDiv(
              problem.tasks().get(task).readyMs() - problem.tasks().get(task).rollMs() - offsetMs,
              lengthMs);
      if (routes.get(task).endMs() + marginMs <= offsetMs + (first + 1) * lengthMs) {
        movable.computeIfAbsent(first, index -> new ArrayList<>()).add(task);
      } else {
        spanning.add(task);
      }
    }
    List<Stretch> stretches = new ArrayList<>();
    movable.forEach(
        (index, tasks) -> {
          long fromMs = offsetMs + index * lengthMs;
          List<Integer> seeds = tasks.stream().filter(improvable::get).toList();
          if (!seeds.isEmpty()) {
            List<Integer> fixed =
                spanning.stream()
                    .filter(
                        task ->
                            routes.get(task).startMs() - routes.get(task).rollMs()
                                    < fromMs + lengthMs
                                && routes.get(task).endMs() + marginMs > fromMs)
                    .toList();
            stretches.add(new Stretch(tasks, fixed, fromMs + lengthMs - marginMs, seeds));
          }
        });
    return stretches;
  }

  /** For how long after its last time a flight can still be in another's way. */
  static long marginMs(Problem problem) {
    return Math.max(Occupancy.overhangMs(problem.settings()), new Separations(problem).widestMs());
  }
}
