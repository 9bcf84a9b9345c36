package org.towbar.solver.qpptw.internal.search;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.towbar.model.Rule;
import org.towbar.solver.Problem;
import org.towbar.solver.StandHandovers;

/** Which flights must follow each other on a stand. None do unless that rule holds. */
public final class StandOrder {
  private final Map<Integer, Integer> leaverByArrival = new HashMap<>();
  private final Map<Integer, List<Integer>> arrivalsByLeaver = new HashMap<>();

  StandOrder(Problem problem) {
    if (problem.settings().follows(Rule.STAND_OCCUPANCY)) {
      StandHandovers handovers = StandHandovers.of(problem);
      for (int task = 0; task < problem.tasks().size(); task++) {
        int arrival = task;
        handovers
            .mustLeaveBefore(arrival)
            .ifPresent(
                leaver -> {
                  leaverByArrival.put(arrival, leaver);
                  arrivalsByLeaver.computeIfAbsent(leaver, key -> new ArrayList<>()).add(arrival);
                });
      }
    }
  }

  public OptionalInt leaverBefore(int arrival) {
    Integer leaver = leaverByArrival.get(arrival);
    return leaver == null ? OptionalInt.empty() : OptionalInt.of(leaver);
  }

  public List<Integer> waitingFor(int leaver) {
    return arrivalsByLeaver.getOrDefault(leaver, List.of());
  }
}
