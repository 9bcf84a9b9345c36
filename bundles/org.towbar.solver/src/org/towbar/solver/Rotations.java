package org.towbar.solver;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.towbar.model.FlightType;
import org.towbar.model.Rule;
import org.towbar.model.Settings;
import org.towbar.model.TaxiSettings;

/**
 * Which tasks are one aircraft, and when each is due once its late inbound flights are allowed for.
 */
final class Rotations {

  static final int NOBODY = -1;

  private final List<Task> tasks;
  private final int[] previous;
  private final int[] next;
  private final long[] readyMs;

  Rotations(List<Task> tasks, Settings settings) {
    this.tasks = tasks;
    previous = new int[tasks.size()];
    next = new int[tasks.size()];
    Arrays.fill(previous, NOBODY);
    Arrays.fill(next, NOBODY);
    readyMs = tasks.stream().mapToLong(Task::readyMs).toArray();
    if (tasks.stream().anyMatch(task -> !task.details().previous().isEmpty())) {
      link();
      carryLateness(settings);
    }
  }

  private void link() {
    Map<String, Integer> byId = new HashMap<>();
    IntStream.range(0, tasks.size()).forEach(index -> byId.put(tasks.get(index).id(), index));
    for (int index = 0; index < tasks.size(); index++) {
      Integer before = byId.get(tasks.get(index).details().previous());
      if (before != null
          && tasks.get(index).type() != FlightType.ARRIVAL
          && tasks.get(before).type() != FlightType.DEPARTURE
          && next[before] == NOBODY
          && first(before) != index) {
        previous[index] = before;
        next[before] = index;
      }
    }
  }

  private int first(int task) {
    int first = task;
    while (previous[first] != NOBODY) {
      first = previous[first];
    }
    return first;
  }

  private void carryLateness(Settings settings) {
    for (int first = 0; settings.follows(Rule.TURNAROUNDS) && first < tasks.size(); first++) {
      for (int at = first; previous[first] == NOBODY && next[at] != NOBODY; at = next[at]) {
        Task after = tasks.get(next[at]);
        readyMs[next[at]] =
            Math.max(
                after.readyMs(),
                dueMs(at)
                    + TaxiSettings.turnaroundMs(
                        settings, tasks.get(at).type(), after.type(), after.aircraftType().size()));
      }
    }
  }

  int previous(int task) {
    return previous[task];
  }

  /** The same aircraft's next movement, if it leaves from where this one ends. */
  int leaver(int comer) {
    return next[comer] != NOBODY
            && tasks.get(next[comer]).origin() == tasks.get(comer).destination()
        ? next[comer]
        : NOBODY;
  }

  boolean endsALinkedStay(int task) {
    return previous[task] != NOBODY && leaver(previous[task]) == task;
  }

  long readyMs(int task) {
    return readyMs[task];
  }

  /** When it would reach its destination. */
  long dueMs(int task) {
    return readyMs[task] + tasks.get(task).minimumMs();
  }
}
