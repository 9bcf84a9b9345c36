package org.towbar.io.layouts.internal.cleanup;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.towbar.io.layouts.internal.survey.StandLine;
import org.towbar.io.layouts.internal.survey.Traits;
import org.towbar.model.EdgeKind;
import org.towbar.model.Point;
import org.towbar.model.Polyline;

/** The lines that are mapped as parking positions, as a graph of their own beside the taxiways. */
final class ParkingLines {
  private static final double ON_TAXIWAY_METRES = 1.5;
  private static final double SEARCH_METRES = 300;

  /** Lines of one name that lie this near to each other mark one stand. */
  static final double SAME_STAND_METRES = 40;

  /** One mapped line. Its segments bear its key as their id. */
  record Line(String key, StandLine mapped, Polyline shape, List<Joint> joints) {
    String name() {
      return mapped.name();
    }

    /** The end that was drawn last comes first, since by convention the nose is there. */
    List<Joint> ends() {
      return List.of(joints.get(joints.size() - 1), joints.get(0));
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other == this;
    }

    @Override
    public int hashCode() {
      return key.hashCode();
    }
  }

  final RepairGraph graph;
  private final RepairGraph taxiways;
  private final Map<String, Line> lines = new LinkedHashMap<>();

  ParkingLines(List<StandLine> mapped, RepairGraph taxiways, RepairLog report) {
    this.taxiways = taxiways;
    graph = taxiways.emptyCopy();
    for (StandLine line : mapped) {
      List<Segment> segments =
          RepairGraph.isPlausible(line.points())
              ? graph.addLine(line.points(), Traits.of(EdgeKind.LEAD_IN, ""))
              : List.of();
      if (segments.isEmpty()) {
        report.skip("stand lines of impossible length");
        continue;
      }
      String key = Integer.toString(lines.size());
      segments.forEach(segment -> segment.id = key);
      List<Joint> joints = line.points().stream().map(graph::jointAt).toList();
      lines.put(key, new Line(key, line, new Polyline(line.points()), joints));
    }
  }

  Collection<Line> lines() {
    return lines.values();
  }

  Line lineOf(Segment segment) {
    return lines.get(segment.id);
  }

  Set<Line> linesAt(Joint joint) {
    Set<Line> found = new LinkedHashSet<>();
    joint.segments.forEach(segment -> found.add(lineOf(segment)));
    return found;
  }

  boolean isOnTaxiway(Point point) {
    return taxiways.nearest(point, ON_TAXIWAY_METRES, segment -> true).isPresent();
  }

  double metresToTaxiway(Point point) {
    return taxiways
        .nearest(point, SEARCH_METRES, Segment::isTaxiway)
        .map(SegmentPoint::metres)
        .orElse(SEARCH_METRES);
  }

  /** The lines that belong together: those of one name, and unnamed ones drawn end to end. */
  Collection<List<Line>> groups() {
    DisjointSets<Line> sets = new DisjointSets<>();
    for (Line line : lines()) {
      for (Joint end : line.ends()) {
        if (!line.name().isEmpty()) {
          for (Segment near : graph.near(end.position, end.position, SAME_STAND_METRES)) {
            if (lineOf(near).name().equalsIgnoreCase(line.name())
                && near.distanceTo(end.position) <= SAME_STAND_METRES) {
              sets.merge(line, lineOf(near));
            }
          }
        } else if (end.degree() == 2 && !isOnTaxiway(end.position)) {
          linesAt(end).stream()
              .filter(other -> other.name().isEmpty())
              .forEach(other -> sets.merge(line, other));
        }
      }
    }
    return sets.groups(lines());
  }
}
