package org.towbar.solver;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.towbar.model.Trajectory;

/**
 * What a solver returns.
 *
 * @param trajectories one for each of the problem's tasks, in the same order
 * @param details facts about the run, which the plan keeps; see {@link org.towbar.model.Plan}
 */
public record Solution(List<Trajectory> trajectories, Map<String, String> details) {
  public Solution {
    trajectories = List.copyOf(trajectories);
    details = Collections.unmodifiableMap(new LinkedHashMap<>(details));
  }

  public static Solution of(List<Trajectory> trajectories) {
    return new Solution(trajectories, Map.of());
  }
}
