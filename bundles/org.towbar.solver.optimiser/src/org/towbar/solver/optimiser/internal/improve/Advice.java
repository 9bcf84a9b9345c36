package org.towbar.solver.optimiser.internal.improve;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.towbar.model.Trajectory;
import org.towbar.solver.optimiser.internal.bound.GroupBound;
import org.towbar.solver.optimiser.internal.bound.LowerBound;

/**
 * What the lower bound tells the search: where nothing is left to gain, and routes worth trying.
 */
final class Advice {
  private final List<GroupBound> clusters;
  private final Objective objective;
  private final Map<Integer, List<GroupBound>> solvedByTask = new HashMap<>();

  Advice(LowerBound bound, Objective objective) {
    this.objective = objective;
    clusters = objective.isDelayAlone() ? bound.clusters() : List.of();
    for (GroupBound group : bound.solved()) {
      group
          .tasks()
          .forEach(task -> solvedByTask.computeIfAbsent(task, key -> new ArrayList<>()).add(group));
    }
  }

  /** The delayed flights, apart from those in a cluster that already meets its bound. */
  BitSet improvable(List<Trajectory> routes) {
    BitSet tasks = new BitSet();
    for (int task = 0; task < routes.size(); task++) {
      tasks.set(task, objective.delayMs(task, routes.get(task)) > 0);
    }
    for (GroupBound cluster : clusters) {
      if (cluster.tasks().stream()
              .mapToLong(task -> objective.delayMs(task, routes.get(task)))
              .sum()
          == cluster.delayMs()) {
        cluster.tasks().forEach(tasks::clear);
      }
    }
    return tasks;
  }

  /** The exactly solved groups that hold a task. */
  List<GroupBound> solvedWith(int task) {
    return solvedByTask.getOrDefault(task, List.of());
  }
}
