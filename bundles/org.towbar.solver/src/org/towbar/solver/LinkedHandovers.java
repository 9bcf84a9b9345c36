package org.towbar.solver;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.towbar.model.Layout;
import org.towbar.model.Network;
import org.towbar.model.Node;
import org.towbar.model.NodeKind;
import org.towbar.model.Operations;
import org.towbar.model.Parking;

/**
 * The handovers of stands whose aircraft are known by their links. A flight waits for each earlier
 * stay on its stand, and on the stands that cannot be in use together with it.
 */
final class LinkedHandovers {

  /** Of the stays that were due to end this long before, only a stand's last is waited for. */
  private static final long LONG_GONE_MS = 6 * 3_600_000L;

  private final Network network;
  private final List<Task> tasks;
  private final Rotations rotations;
  private final Parking parking;
  private final Layout layout;
  private final long longestWaitMs;
  private final IntFunction<OptionalInt> inferredLeaver;
  private final Map<String, Deque<Integer>> comersByStand = new HashMap<>();
  private final Map<Integer, List<Integer>> leavers = new HashMap<>();
  private final Map<Integer, Integer> stayers = new HashMap<>();

  LinkedHandovers(
      Network network,
      Layout layout,
      Operations operations,
      List<Task> tasks,
      Rotations rotations,
      long longestWaitMs,
      IntFunction<OptionalInt> inferredLeaver) {
    this.network = network;
    this.layout = layout;
    this.tasks = tasks;
    this.rotations = rotations;
    this.longestWaitMs = longestWaitMs;
    this.inferredLeaver = inferredLeaver;
    parking = new Parking(layout, operations.standRules());
    if (IntStream.range(0, tasks.size()).anyMatch(rotations::endsALinkedStay)) {
      IntStream.range(0, tasks.size())
          .filter(task -> network.vertex(tasks.get(task).destination()).kind() == NodeKind.STAND)
          .boxed()
          .sorted(Comparator.comparingLong(rotations::dueMs))
          .forEach(this::enter);
    }
  }

  private void enter(int comer) {
    layout
        .findNode(network.vertex(tasks.get(comer).destination()).id())
        .ifPresent(
            stand -> {
              follow(comer, stand, stand);
              parking.neighbours(stand).forEach(neighbour -> follow(comer, stand, neighbour));
              if (rotations.leaver(comer) != Rotations.NOBODY) {
                comersByStand.computeIfAbsent(stand.id(), key -> new ArrayDeque<>()).add(comer);
              }
            });
  }

  private void follow(int comer, Node stand, Node other) {
    Deque<Integer> earlier = comersByStand.get(other.id());
    if (earlier == null) {
      return;
    }
    while (earlier.size() > 1
        && rotations.readyMs(rotations.leaver(earlier.element()))
            < rotations.dueMs(comer) - LONG_GONE_MS) {
      earlier.remove();
    }
    for (int parked : earlier) {
      int leaver = rotations.leaver(parked);
      if (leaver == comer
          || !parking.clash(
              stand, tasks.get(comer).aircraftType(), other, tasks.get(parked).aircraftType())) {
        continue;
      }
      if (rotations.readyMs(leaver) - rotations.dueMs(comer) > longestWaitMs
          || waitsFor(leaver, comer, new HashSet<>())) {
        stayers.put(comer, parked);
      } else {
        leavers.computeIfAbsent(comer, key -> new ArrayList<>()).add(leaver);
      }
    }
  }

  /**
   * Whether a task waits for the comer, directly or not, as when two aircraft swap their stands.
   */
  private boolean waitsFor(int task, int comer, Set<Integer> seen) {
    if (task == comer) {
      return true;
    }
    if (task == Rotations.NOBODY
        || !seen.add(task)
        || rotations.dueMs(task) < rotations.readyMs(comer) - LONG_GONE_MS) {
      return false;
    }
    return waitsFor(rotations.previous(task), comer, seen)
        || waitsFor(inferredLeaver.apply(task).orElse(Rotations.NOBODY), comer, seen)
        || leavers(task).stream().anyMatch(leaver -> waitsFor(leaver, comer, seen));
  }

  List<Integer> leavers(int comer) {
    return leavers.getOrDefault(comer, List.of());
  }

  /** An earlier flight whose stay it cannot wait out, or {@link Rotations#NOBODY}. */
  int stayer(int comer) {
    return stayers.getOrDefault(comer, Rotations.NOBODY);
  }
}
