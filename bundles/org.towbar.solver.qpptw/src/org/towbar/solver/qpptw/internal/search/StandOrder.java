package org.towbar.solver.qpptw.internal.search;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.towbar.model.Rule;
import org.towbar.solver.Problem;
import org.towbar.solver.StandHandovers;
import org.towbar.solver.Task;

/** Which flights must follow each other on a stand. None do unless that rule holds. */
public final class StandOrder {
  private final Map<Integer, Integer> leaverByArrival = new HashMap<>();
  private final Map<Integer, List<Integer>> arrivalsByLeaver = new HashMap<>();

  private final Problem problem;

  StandOrder(Problem problem) {
    this.problem = problem;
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

  /** A time before which an arrival's stand is not free in any plan. */
  long soonestFreeMs(int arrival) {
    Integer leaver = leaverByArrival.get(arrival);
    if (leaver == null) {
      return -Timeline.FOREVER;
    }
    Task leaving = problem.tasks().get(leaver);
    return leaving.readyMs() + leaving.pushbackMs();
  }

  boolean involves(int task) {
    return leaverByArrival.containsKey(task) || arrivalsByLeaver.containsKey(task);
  }

  public List<Integer> waitingFor(int leaver) {
    return arrivalsByLeaver.getOrDefault(leaver, List.of());
  }
}
