package org.towbar.checks.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import org.towbar.checks.Inspection;
import org.towbar.model.Edge;
import org.towbar.model.EdgeKind;
import org.towbar.model.Layout;
import org.towbar.model.NodeKind;
import org.towbar.model.Point;
import org.towbar.model.Polyline;
import org.towbar.model.SpatialIndex;

/** The straight pieces of all taxiways and runways, and which of them lie near each other. */
final class Segments {
  /** Pairs whose bounding boxes are farther apart than this are not offered. */
  static final double NEAR_METRES = 3;

  private final List<Segment> westToEast = new ArrayList<>();
  private final SpatialIndex<Integer> index = new SpatialIndex<>();

  record Segment(Edge edge, Polyline line) {}

  private Segments(Layout layout) {
    for (Edge edge : layout.edges()) {
      // Lead-ins really do cross each other, where a large stand overlaps two small ones.
      if (!edge.closed() && !isLeadIn(layout, edge)) {
        List<Point> points = layout.line(edge).points();
        for (int i = 1; i < points.size(); i++) {
          westToEast.add(new Segment(edge, Polyline.of(points.get(i - 1), points.get(i))));
        }
      }
    }
    westToEast.sort(Comparator.comparingDouble(Segments::west));
    for (int i = 0; i < westToEast.size(); i++) {
      index.add(i, westToEast.get(i).line().points());
    }
  }

  private static double west(Segment segment) {
    return Math.min(segment.line().start().x(), segment.line().end().x());
  }

  static Segments of(Inspection inspection) {
    return inspection.shared(Segments.class, () -> new Segments(inspection.layout()));
  }

  private static boolean isLeadIn(Layout layout, Edge edge) {
    return edge.kind() == EdgeKind.LEAD_IN
        || layout.node(edge.from()).kind() == NodeKind.STAND
        || layout.node(edge.to()).kind() == NodeKind.STAND;
  }

  /** Offers each near pair whose edges share no node once, from west to east. */
  void forEachNearPair(BiConsumer<Segment, Segment> action) {
    for (int i = 0; i < westToEast.size(); i++) {
      Segment one = westToEast.get(i);
      for (int j : index.near(one.line().points(), NEAR_METRES)) {
        Segment other = westToEast.get(j);
        if (j > i && !shareNode(one.edge, other.edge)) {
          action.accept(one, other);
        }
      }
    }
  }

  static boolean shareNode(Edge one, Edge other) {
    return one.from().equals(other.from())
        || one.from().equals(other.to())
        || one.to().equals(other.from())
        || one.to().equals(other.to());
  }
}
