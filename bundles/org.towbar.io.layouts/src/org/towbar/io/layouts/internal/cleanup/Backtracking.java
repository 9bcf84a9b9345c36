package org.towbar.io.layouts.internal.cleanup;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Marks a stretch of runway taxiable where it is the only way to a stand or a threshold. */
final class Backtracking {
  /** An entry serves a threshold if it leaves this share of the runway for the take-off. */
  private static final double USABLE_SHARE = 0.8;

  /** Any detour by taxiway is better than a metre more on a runway. */
  private static final double TAXIWAY_COST = 0.001;

  private final RepairLog report;
  private final List<Joint> home;

  private Backtracking(List<Joint> home, RepairLog report) {
    this.home = home;
    this.report = report;
  }

  static void allow(
      List<List<Joint>> runwayEnds, List<Joint> stands, RepairGraph graph, RepairLog report) {
    Optional<List<Joint>> home = busiestPiece(stands, graph);
    if (home.isEmpty()) {
      return;
    }
    Backtracking backtracking = new Backtracking(home.get(), report);
    GraphSearch reachable = backtracking.reachable();
    GraphSearch ways = backtracking.byRunway(GraphSearch.Flow.EITHER);
    for (Joint stand : stands) {
      if (!reachable.reach(stand) && ways.reach(stand)) {
        backtracking.open(ways.back(stand), "stand " + stand.label());
        reachable = backtracking.reachable();
        ways = backtracking.byRunway(GraphSearch.Flow.EITHER);
      }
    }
    for (List<Joint> ends : runwayEnds) {
      for (int i = 0; i < 2; i++) {
        backtracking.reachThreshold(ends.get(i), ends.get(1 - i));
      }
    }
  }

  /** The stands of the connected piece that has the most, among those that touch a runway. */
  private static Optional<List<Joint>> busiestPiece(List<Joint> stands, RepairGraph graph) {
    DisjointSets<Joint> pieces = new DisjointSets<>();
    List<Segment> segments = graph.segments();
    segments.stream()
        .filter(Segment::isUsable)
        .forEach(segment -> pieces.merge(segment.from, segment.to));
    Set<Joint> onRunway = new HashSet<>();
    segments.stream()
        .filter(Segment::isRunway)
        .forEach(
            segment ->
                onRunway.addAll(List.of(pieces.root(segment.from), pieces.root(segment.to))));
    return pieces.groups(stands).stream()
        .filter(group -> onRunway.contains(pieces.root(group.get(0))))
        .max(Comparator.comparingInt(List::size));
  }

  private GraphSearch reachable() {
    return GraphSearch.along(home, Segment::isUsable);
  }

  private GraphSearch byRunway(GraphSearch.Flow flow) {
    return new GraphSearch(home, flow, Backtracking::cost, Double.MAX_VALUE);
  }

  private static double cost(Segment segment) {
    return segment.metres() * (segment.isUsable() ? TAXIWAY_COST : 1);
  }

  private void reachThreshold(Joint threshold, Joint farEnd) {
    List<Segment> way = byRunway(GraphSearch.Flow.WITH).back(threshold);
    double metres =
        way.stream().filter(segment -> !segment.isUsable()).mapToDouble(Segment::metres).sum();
    long runways =
        way.stream()
            .filter(segment -> !segment.isUsable())
            .map(segment -> segment.traits.name())
            .distinct()
            .count();
    if (runways > 1
        || metres > (1 - USABLE_SHARE) * threshold.position.distanceTo(farEnd.position)) {
      open(way, "a threshold");
    }
  }

  private void open(List<Segment> way, String goal) {
    List<Segment> stretch = way.stream().filter(segment -> !segment.isUsable()).toList();
    if (stretch.isEmpty()) {
      return;
    }
    stretch.forEach(segment -> segment.taxiable = true);
    report.repair(
        "runway-taxiable",
        "Marked "
            + RepairLog.metres(stretch.stream().mapToDouble(Segment::metres).sum())
            + " of "
            + stretch.stream().map(Segment::label).distinct().collect(Collectors.joining(" and "))
            + " taxiable, as it is the only way to "
            + goal,
        stretch.get(0).from);
  }
}
