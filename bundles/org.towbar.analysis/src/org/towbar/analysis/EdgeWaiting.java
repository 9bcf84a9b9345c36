package org.towbar.analysis;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.towbar.model.Plan;

/**
 * The time that aircraft stand still on one layout edge. A hold counts on the edge that the
 * aircraft is waiting to enter, which for a departure is its lead-in.
 *
 * @param links the pieces of it on which somebody stood, as indexes into the plan's network
 * @param place what to call it in a sentence
 * @param flights how many flights stood there
 * @param causes the stretches of delay that make up the sums, longest first
 */
public record EdgeWaiting(
    String edgeId,
    List<Integer> links,
    String place,
    long holdMs,
    long waitMs,
    int flights,
    List<Cause> causes) {
  public EdgeWaiting {
    links = List.copyOf(links);
    causes = Cause.longestFirst(causes);
  }

  static List<EdgeWaiting> rank(Plan plan, PlaceNames names, List<Cause> causes) {
    return causes.stream()
        .filter(cause -> cause.part() != Part.DETOUR)
        .collect(
            Collectors.groupingBy(cause -> PlaceNames.edgeId(plan.network().link(cause.link()))))
        .entrySet()
        .stream()
        .map(edge -> of(edge.getKey(), names, edge.getValue()))
        .sorted(
            Comparator.comparingLong(EdgeWaiting::totalMs)
                .reversed()
                .thenComparing(EdgeWaiting::edgeId))
        .toList();
  }

  private static EdgeWaiting of(String edgeId, PlaceNames names, List<Cause> causes) {
    List<Integer> links = causes.stream().map(Cause::link).distinct().sorted().toList();
    return new EdgeWaiting(
        edgeId,
        links,
        names.link(links.get(0)),
        sum(causes, Part.HOLD),
        sum(causes, Part.WAIT),
        (int) causes.stream().mapToInt(Cause::flight).distinct().count(),
        causes);
  }

  private static long sum(List<Cause> causes, Part part) {
    return causes.stream().filter(cause -> cause.part() == part).mapToLong(Cause::ms).sum();
  }

  public long totalMs() {
    return holdMs + waitMs;
  }
}
