package org.towbar.analysis;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Who delayed whom, and by how much. Flights are indexes into {@link Plan#flights}. */
public final class CauseGraph {
  /**
   * All the delay that one flight caused to another.
   *
   * @param reason that of the longest stretch
   */
  public record Arrow(int blocker, int delayed, long ms, Reason reason) {}

  /** Flights that are joined by arrows, directly or through others. */
  public record Group(List<Integer> flights, List<Arrow> arrows, long ms) {}

  private final List<Arrow> arrows = new ArrayList<>();
  private final Map<Integer, List<Arrow>> byBlocker;
  private final Map<Integer, List<Arrow>> byDelayed;

  CauseGraph(List<FlightDelay> flights) {
    for (FlightDelay flight : flights) {
      Map<Integer, Arrow> into = new LinkedHashMap<>();
      flight.causes().stream()
          .filter(Cause::hasBlocker)
          .sorted(Comparator.comparingLong(Cause::ms).reversed())
          .forEach(
              cause ->
                  into.merge(
                      cause.blocker(),
                      new Arrow(cause.blocker(), cause.flight(), cause.ms(), cause.reason()),
                      (a, b) -> new Arrow(a.blocker(), a.delayed(), a.ms() + b.ms(), a.reason())));
      arrows.addAll(into.values());
    }
    byBlocker = arrows.stream().collect(Collectors.groupingBy(Arrow::blocker));
    byDelayed = arrows.stream().collect(Collectors.groupingBy(Arrow::delayed));
  }

  public List<Arrow> arrows() {
    return Collections.unmodifiableList(arrows);
  }

  /** The delay that a flight caused. */
  public List<Arrow> from(int flight) {
    return Collections.unmodifiableList(byBlocker.getOrDefault(flight, List.of()));
  }

  /** The delay that a flight suffered. */
  public List<Arrow> to(int flight) {
    return Collections.unmodifiableList(byDelayed.getOrDefault(flight, List.of()));
  }

  /** The flights that it delayed or was delayed by. */
  public List<Integer> met(int flight) {
    return Stream.concat(
            to(flight).stream().map(Arrow::blocker), from(flight).stream().map(Arrow::delayed))
        .distinct()
        .toList();
  }

  /** The graph's separate pieces, the one with most delay first. */
  public List<Group> groups() {
    BitSet seen = new BitSet();
    List<Group> groups = new ArrayList<>();
    for (Arrow arrow : arrows) {
      if (!seen.get(arrow.delayed())) {
        groups.add(groupOf(arrow.delayed(), seen));
      }
    }
    groups.sort(Comparator.comparingLong(Group::ms).reversed());
    return groups;
  }

  /** The piece that a flight is in: only itself if it met nobody. */
  public Group groupOf(int flight) {
    return groupOf(flight, new BitSet());
  }

  private Group groupOf(int flight, BitSet seen) {
    List<Integer> members = new ArrayList<>(List.of(flight));
    List<Arrow> within = new ArrayList<>();
    seen.set(flight);
    for (int i = 0; i < members.size(); i++) {
      within.addAll(to(members.get(i)));
      for (int other : met(members.get(i))) {
        if (!seen.get(other)) {
          seen.set(other);
          members.add(other);
        }
      }
    }
    Collections.sort(members);
    return new Group(
        List.copyOf(members), List.copyOf(within), within.stream().mapToLong(Arrow::ms).sum());
  }
}
