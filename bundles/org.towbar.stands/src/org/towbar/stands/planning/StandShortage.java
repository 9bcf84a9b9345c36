package org.towbar.stands.planning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.towbar.model.Figures;
import org.towbar.model.Node;
import org.towbar.model.StandBreach;
import org.towbar.model.Stay;
import org.towbar.stands.StandPlan;

/**
 * Why a stay has no stand, and the least change that would give it one. Both are sentences without
 * their full stops.
 */
public record StandShortage(String reason, String remedy) {

  private static final long MINUTE_MS = 60_000;

  /** A change of times beyond this is no advice. */
  private static final long LONGEST_SHIFT_MS = 60 * MINUTE_MS;

  private record Remedy(long effort, String text) {}

  /** Both sentences. */
  public String text() {
    return reason + ". " + remedy + ".";
  }

  public static StandShortage of(StandPlan plan, Stay stay) {
    if (!stay.isOpen()) {
      return new StandShortage(
          stay.inbound()
              .map(flight -> flight.destination())
              .or(() -> stay.outbound().map(flight -> flight.origin()))
              .flatMap(plan.scenario().layout().places()::fault)
              .orElse("Its stand is not in the layout"),
          "Correct the name, or allocate all stays afresh");
    }
    List<Node> suitable = new ArrayList<>();
    Map<String, List<Node>> unsuitable = new LinkedHashMap<>();
    for (Node stand : plan.parking().stands()) {
      obstacle(plan, stay, stand)
          .map(why -> unsuitable.computeIfAbsent(why, key -> new ArrayList<>()))
          .orElse(suitable)
          .add(stand);
    }
    return suitable.isEmpty() ? noneSuits(plan, stay, unsuitable) : allTaken(plan, stay, suitable);
  }

  private static Optional<String> obstacle(StandPlan plan, Stay stay, Node stand) {
    return StandBreach.of(plan.parking(), plan.on(stay, stand))
        .map(
            breach ->
                switch (breach.kind()) {
                  case SIZE -> "too small";
                  case CLOSED -> "closed";
                  default -> "for other flights";
                })
        .or(() -> plan.unroutable(stay, stand).map(flight -> "out of reach"));
  }

  private static StandShortage noneSuits(StandPlan plan, Stay stay, Map<String, List<Node>> why) {
    if (why.isEmpty()) {
      return new StandShortage("The layout has no stands", "Add some in the editor");
    }
    String counts =
        why.entrySet().stream()
            .map(entry -> entry.getValue().size() + " " + entry.getKey())
            .collect(Collectors.joining(", "));
    // Size is tested first, so a stand that fails on anything else is at least large enough.
    String remedy =
        why.entrySet().stream()
            .filter(entry -> !entry.getKey().equals("too small"))
            .flatMap(entry -> entry.getValue().stream())
            .min(Comparator.comparingInt(stand -> plan.blockers(stay, stand).size()))
            .flatMap(stand -> plan.unsuitable(stay, stand))
            .map(text -> "The nearest miss: " + text)
            .orElse(
                "It needs a stand for a span of %s m"
                    .formatted(Figures.rounded(stay.aircraft().spanMetres(), 1)));
    return new StandShortage("No stand suits it: " + counts, remedy);
  }

  private static StandShortage allTaken(StandPlan plan, Stay stay, List<Node> suitable) {
    Remedy best =
        suitable.stream()
            .map(stand -> remedy(plan, plan.on(stay, stand), stand))
            .min(Comparator.comparingLong(Remedy::effort))
            .orElseThrow();
    if (best.effort() == 0) {
      return new StandShortage("It has not been allocated", best.text());
    }
    return new StandShortage(
        suitable.size() == 1
            ? "The one stand that suits it is taken"
            : "All " + suitable.size() + " stands that suit it are taken",
        best.text());
  }

  private static Remedy remedy(StandPlan plan, Stay stay, Node stand) {
    List<Stay> blockers = plan.blockers(stay, stand);
    String name = "Stand " + stand.label();
    if (blockers.isEmpty()) {
      return new Remedy(0, name + " is free");
    }
    if (blockers.size() == 1) {
      Stay other = blockers.get(0);
      long earlierMs = other.untilMs() + plan.bufferMs() - stay.fromMs();
      long laterMs = stay.untilMs() + plan.bufferMs() - other.fromMs();
      boolean earlier = earlierMs <= laterMs;
      long minutes = (Math.min(earlierMs, laterMs) + MINUTE_MS - 1) / MINUTE_MS;
      var flight = earlier ? other.outbound() : other.inbound();
      if (flight.isPresent() && minutes * MINUTE_MS <= LONGEST_SHIFT_MS) {
        return new Remedy(
            minutes * MINUTE_MS,
            "%s would take it if %s %s"
                .formatted(
                    name,
                    flight.get().id(),
                    earlier
                        ? "left " + minutes + " min earlier"
                        : "came " + minutes + " min later"));
      }
    }
    return new Remedy(
        LONGEST_SHIFT_MS + blockers.size(),
        name
            + " would take it without "
            + blockers.stream().map(Stay::label).collect(Collectors.joining(" and ")));
  }
}
