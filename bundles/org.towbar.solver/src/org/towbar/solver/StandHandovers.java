package org.towbar.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.towbar.model.FlightType;
import org.towbar.model.Layout;
import org.towbar.model.Network;
import org.towbar.model.NodeKind;
import org.towbar.model.Operations;
import org.towbar.model.Plan;
import org.towbar.model.Settings;

/**
 * Who must leave a stand before each arrival may enter it.
 *
 * <p>Where flights are linked, the links tell. For the others this goes by the times. A departure
 * or tow is another aircraft if it is ready sooner than the shortest turnaround after the arrival
 * is due on the stand. So is the next to leave, if an earlier arrival is still parked there; but an
 * arrival is not made to wait for that longer than the longest wait for a stand.
 */
public final class StandHandovers {
  private static final int NOBODY = Rotations.NOBODY;

  private final int[] leaver;
  private final int[] stayer;
  private final Rotations rotations;
  private final LinkedHandovers linked;

  private StandHandovers(
      Network network, Layout layout, Operations operations, List<Task> tasks, Settings settings) {
    rotations = new Rotations(tasks, settings);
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
      if (task.type() != FlightType.ARRIVAL && !rotations.endsALinkedStay(index)) {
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
    linked =
        new LinkedHandovers(
            network,
            layout,
            operations,
            tasks,
            rotations,
            settings.ms(Settings.LONGEST_STAND_WAIT),
            this::inferredLeaver);
  }

  public static StandHandovers of(Problem problem) {
    return new StandHandovers(
        problem.network(),
        problem.airfield().layout(),
        problem.airfield().operations(),
        problem.tasks(),
        problem.settings());
  }

  /** Indexes are into the plan's flights. */
  public static StandHandovers of(Plan plan) {
    return new StandHandovers(
        plan.network(),
        plan.layout(),
        plan.operations(),
        plan.flights().stream().map(Task::of).toList(),
        plan.settings());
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
      parked = rotations.leaver(comer) == Rotations.NOBODY ? comer : NOBODY;
    }
  }

  private OptionalInt inferredLeaver(int arrival) {
    return optional(leaver[arrival]);
  }

  private static OptionalInt optional(int task) {
    return task == NOBODY ? OptionalInt.empty() : OptionalInt.of(task);
  }

  /**
   * The departure or tow that must be off its lead-in before this arrival enters it: the last, if
   * there are several.
   */
  public OptionalInt mustLeaveBefore(int arrival) {
    return optional(
        allMustLeaveBefore(arrival).stream()
            .max(Comparator.comparingLong(rotations::readyMs))
            .orElse(NOBODY));
  }

  /** All that must be off their lead-ins before this arrival or tow enters its own. */
  public List<Integer> allMustLeaveBefore(int comer) {
    return leaver[comer] == NOBODY
        ? Collections.unmodifiableList(linked.leavers(comer))
        : Stream.concat(Stream.of(leaver[comer]), linked.leavers(comer).stream()).toList();
  }

  /** The same aircraft's movement before this one, if that is among the tasks. */
  public OptionalInt previous(int task) {
    return optional(rotations.previous(task));
  }

  /**
   * An earlier flight to the same stand that is not due to leave it in time. No plan cures that.
   */
  public OptionalInt stillParked(int arrival) {
    return optional(linked.stayer(arrival) == NOBODY ? stayer[arrival] : linked.stayer(arrival));
  }
}
