package org.towbar.analysis;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.towbar.model.Plan;

/**
 * The delay that the pushbacks from one stand cause to other flights.
 *
 * @param vertex the stand, as an index into the plan's network
 * @param pushbacks how many of its pushbacks delayed somebody
 * @param flightsDelayed how many flights they delayed
 * @param causes the stretches of delay that make up the sum, longest first
 */
public record StandBlame(
    int vertex, String name, long causedMs, int pushbacks, int flightsDelayed, List<Cause> causes) {
  public StandBlame {
    causes = Cause.longestFirst(causes);
  }

  static List<StandBlame> rank(Plan plan, List<Cause> causes) {
    return causes.stream()
        .filter(cause -> cause.reason() == Reason.PUSHBACK)
        .collect(
            Collectors.groupingBy(
                cause -> plan.flights().get(cause.blocker()).trajectory().origin()))
        .entrySet()
        .stream()
        .map(stand -> of(plan, stand.getKey(), stand.getValue()))
        .sorted(
            Comparator.comparingLong(StandBlame::causedMs)
                .reversed()
                .thenComparingInt(StandBlame::vertex))
        .toList();
  }

  private static StandBlame of(Plan plan, int vertex, List<Cause> causes) {
    return new StandBlame(
        vertex,
        plan.network().vertex(vertex).label(),
        causes.stream().mapToLong(Cause::ms).sum(),
        (int) causes.stream().mapToInt(Cause::blocker).distinct().count(),
        (int) causes.stream().mapToInt(Cause::flight).distinct().count(),
        causes);
  }
}
