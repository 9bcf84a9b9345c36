package org.towbar.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.towbar.model.FlightType;
import org.towbar.model.Network;
import org.towbar.model.NodeKind;
import org.towbar.model.Plan;
import org.towbar.model.Settings;

/**
 * Who must leave a stand before each arrival may enter it.
 *
 * <p>Schedules rarely say which departure is which arrival's aircraft, so this goes by the times. A
 * departure or tow is another aircraft if it is ready sooner than the shortest turnaround after the
 * arrival is due on the stand. So is the next to leave, if an earlier arrival is still parked
 * there; but an arrival is not made to wait for that longer than the longest wait for a stand.
 */
public final class StandHandovers {
  private static final int NOBODY = -1;

  private final int[] leaver;
  private final int[] stayer;

  private StandHandovers(Network network, List<Task> tasks, Settings settings) {
    leaver = new int[tasks.size()];
    stayer = new int[tasks.size()];
    Arrays.fill(leaver, NOBODY);
    Arrays.fill(stayer, NOBODY);
    Map<Integer, List<Integer>> inbound = new HashMap<>();
    Map<Integer, List<Integer>> outbound = new HashMap<>();
    for (int index = 0; index < tasks.size(); index++) {
      Task task = tasks.get(index);
      if (network.vertex(task.destination()).kind() == NodeKind.STAND) {
        inbound.computeIfAbsent(task.destination(), stand -> new ArrayList<>()).add(index);
      }
      if (task.type() != FlightType.ARRIVAL) {
        outbound.computeIfAbsent(task.origin(), stand -> new ArrayList<>()).add(index);
      }
    }
    inbound.forEach(
        (stand, comers) -> {
          List<Integer> goers = outbound.getOrDefault(stand, new ArrayList<>());
          comers.sort(Comparator.comparingLong(index -> tasks.get(index).idealEndMs()));
          goers.sort(Comparator.comparingLong(index -> tasks.get(index).readyMs()));
          match(tasks, comers, goers, settings);
        });
  }

  public static StandHandovers of(Problem problem) {
    return new StandHandovers(problem.network(), problem.tasks(), problem.settings());
  }

  /** Indexes are into the plan's flights. */
  public static StandHandovers of(Plan plan) {
    return new StandHandovers(
        plan.network(), plan.flights().stream().map(Task::of).toList(), plan.settings());
  }

  private void match(
      List<Task> tasks, List<Integer> comers, List<Integer> goers, Settings settings) {
    long turnaroundMs = settings.ms(Settings.SHORTEST_TURNAROUND);
    long longestWaitMs = settings.ms(Settings.LONGEST_STAND_WAIT);
    int gone = 0;
    int parked = NOBODY;
    for (int comer : comers) {
      long dueMs = tasks.get(comer).idealEndMs();
      boolean arrival = tasks.get(comer).type() == FlightType.ARRIVAL;
      while (gone < goers.size()) {
        long leavesInMs = tasks.get(goers.get(gone)).readyMs() - dueMs;
        if (leavesInMs >= turnaroundMs && (parked == NOBODY || leavesInMs > longestWaitMs)) {
          break;
        }
        gone++;
        parked = NOBODY;
      }
      if (arrival) {
        leaver[comer] = gone > 0 ? goers.get(gone - 1) : NOBODY;
        stayer[comer] = parked;
      }
      parked = comer;
    }
  }

  /** The departure or tow that must be off its lead-in before this arrival enters it. */
  public OptionalInt mustLeaveBefore(int arrival) {
    return leaver[arrival] == NOBODY ? OptionalInt.empty() : OptionalInt.of(leaver[arrival]);
  }

  /**
   * An earlier flight to the same stand that is not due to leave it in time. No plan cures that.
   */
  public OptionalInt stillParked(int arrival) {
    return stayer[arrival] == NOBODY ? OptionalInt.empty() : OptionalInt.of(stayer[arrival]);
  }
}
