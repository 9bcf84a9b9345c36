package org.towbar.solver.optimiser.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.towbar.model.Plan;
import org.towbar.model.PlannedFlight;
import org.towbar.solver.testing.Ticks;

/**
 * The least total delay of any plan, by Dijkstra's algorithm over where all flights are at once.
 */
final class ExhaustiveSearch {
  private record Moment(long second, List<Ticks.State> states) {}

  private record Entry(long totalSeconds, Moment moment) {}

  private ExhaustiveSearch() {}

  /** Takes the network and flights from a plan, and ignores its routes. */
  static long leastDelayMs(Plan plan) {
    long allReady = plan.flights().stream().mapToLong(plan::earliestStartMs).max().orElse(0) / 1000;
    PriorityQueue<Entry> open = new PriorityQueue<>(Comparator.comparingLong(Entry::totalSeconds));
    open.add(
        new Entry(0, new Moment(0, Collections.nCopies(plan.flights().size(), Ticks.WAITING))));
    Set<Moment> seen = new HashSet<>();
    while (true) {
      Entry entry = open.remove();
      Moment now = entry.moment();
      if (now.states().stream().allMatch(Ticks.ARRIVED::equals)) {
        return entry.totalSeconds() * 1000
            - plan.flights().stream().mapToLong(PlannedFlight::minimumMs).sum();
      }
      if (seen.add(now)) {
        for (List<Ticks.State> states : combinations(plan, now, plan.flights().size())) {
          long underWay =
              IntStream.range(0, states.size())
                  .filter(
                      i ->
                          !states.get(i).equals(Ticks.ARRIVED)
                              && plan.flights().get(i).readyMs() <= now.second() * 1000)
                  .count();
          open.add(
              new Entry(
                  entry.totalSeconds() + underWay,
                  new Moment(Math.min(allReady, now.second() + 1), states)));
        }
      }
    }
  }

  /** The next states of the first few flights, in which no two hold one vertex. */
  private static List<List<Ticks.State>> combinations(Plan plan, Moment now, int count) {
    if (count == 0) {
      return List.of(List.of());
    }
    List<List<Ticks.State>> found = new ArrayList<>();
    List<Ticks.State> own =
        Ticks.next(plan, plan.flights().get(count - 1), now.states().get(count - 1), now.second());
    for (List<Ticks.State> others : combinations(plan, now, count - 1)) {
      for (Ticks.State state : own) {
        if (others.stream()
            .allMatch(
                other ->
                    Collections.disjoint(
                        Ticks.held(plan, other.link()), Ticks.held(plan, state.link())))) {
          found.add(Stream.concat(others.stream(), Stream.of(state)).toList());
        }
      }
    }
    return found;
  }
}
