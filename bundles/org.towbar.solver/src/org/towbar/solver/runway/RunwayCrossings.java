package org.towbar.solver.runway;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.towbar.model.Network;
import org.towbar.model.Rule;
import org.towbar.model.Trajectory;
import org.towbar.solver.Problem;
import org.towbar.solver.Task;

/**
 * When taxiing aircraft are on a runway, other than to leave it after landing or to line up. Not
 * thread-safe.
 */
final class RunwayCrossings {
  private final Network network;
  private final BitSet nearRunway = new BitSet();
  private final Map<String, NavigableSet<Step>> byRunway = new HashMap<>();
  private long longestMs;

  /** One flight's time on one link that is not clear of a runway. */
  private record Step(long fromMs, long untilMs, int task) implements Comparable<Step> {
    @Override
    public int compareTo(Step other) {
      return fromMs != other.fromMs
          ? Long.compare(fromMs, other.fromMs)
          : Integer.compare(task, other.task);
    }
  }

  RunwayCrossings(Problem problem) {
    network = problem.network();
    if (RunwayModel.of(problem.settings()).keeps(Rule.RUNWAY_OCCUPANCY, problem.settings())) {
      IntStream.range(0, network.links().size())
          .filter(
              link ->
                  network.isInStrip(link)
                      && !problem.airfield().waiver().crossings().contains(link))
          .forEach(nearRunway::set);
    }
  }

  private RunwayCrossings(RunwayCrossings other) {
    network = other.network;
    nearRunway.or(other.nearRunway);
  }

  RunwayCrossings emptied() {
    return new RunwayCrossings(this);
  }

  private void visit(int index, Task task, Trajectory route, BiConsumer<String, Step> visitor) {
    int first = 0;
    int last = nearRunway.isEmpty() ? -1 : route.steps() - 1;
    while (first <= last && nearRunway.get(route.link(first))) {
      first++;
    }
    while (first <= last && nearRunway.get(route.link(last))) {
      last--;
    }
    for (int step = 0; !nearRunway.isEmpty() && step < route.steps(); step++) {
      if (nearRunway.get(route.link(step))) {
        for (String runway : network.strips(route.link(step), task.aircraftType().lengthMetres())) {
          if (!runway.equals(task.runway()) || first <= step && step <= last) {
            visitor.accept(runway, new Step(route.timeMs(step), route.timeMs(step + 1), index));
          }
        }
      }
    }
  }

  private NavigableSet<Step> on(String runway) {
    return byRunway.computeIfAbsent(runway, key -> new TreeSet<>());
  }

  void add(int index, Task task, Trajectory route) {
    visit(
        index,
        task,
        route,
        (runway, step) -> {
          on(runway).add(step);
          longestMs = Math.max(longestMs, step.untilMs() - step.fromMs());
        });
  }

  void remove(int index, Task task, Trajectory route) {
    visit(index, task, route, (runway, step) -> on(runway).remove(step));
  }

  Map<String, Long> of(Task task, Trajectory route) {
    Map<String, Long> clearMs = new HashMap<>();
    visit(0, task, route, (runway, step) -> clearMs.put(runway, step.untilMs()));
    return clearMs;
  }

  /** The first time, from the one given, from which nobody crosses a runway for a duration. */
  long clearMs(String runway, long fromMs, long durationMs) {
    NavigableSet<Step> steps = byRunway.get(runway);
    if (steps == null) {
      return fromMs;
    }
    long ms = fromMs;
    for (Step step : steps.tailSet(new Step(fromMs - longestMs, 0, 0))) {
      if (step.fromMs() >= ms + durationMs) {
        break;
      }
      ms = Math.max(ms, step.untilMs());
    }
    return ms;
  }
}
