package org.towbar.checks.internal;

import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.towbar.checks.Inspection;
import org.towbar.model.Edge;
import org.towbar.model.EdgeKind;
import org.towbar.model.Layout;
import org.towbar.model.NodeKind;
import org.towbar.model.Point;

/** The straight pieces of all taxiways and runways, and which of them lie near each other. */
final class Segments {
  /** Pairs whose bounding boxes are farther apart than this are not offered. */
  static final double NEAR_METRES = 3;

  private final List<Segment> westToEast = new ArrayList<>();

  record Segment(
      Edge edge, Point a, Point b, double west, double east, double south, double north) {
    Segment(Edge edge, Point a, Point b) {
      this(
          edge,
          a,
          b,
          Math.min(a.x(), b.x()),
          Math.max(a.x(), b.x()),
          Math.min(a.y(), b.y()),
          Math.max(a.y(), b.y()));
    }

    Optional<Point> crossing(Segment other) {
      double here = other.side(a);
      double there = other.side(b);
      return here != there
              && Line2D.linesIntersect(
                  a.x(), a.y(), b.x(), b.y(), other.a.x(), other.a.y(), other.b.x(), other.b.y())
          ? Optional.of(a.towards(b, Math.max(0, Math.min(1, here / (here - there)))))
          : Optional.empty();
    }

    private double side(Point point) {
      return (b.x() - a.x()) * (point.y() - a.y()) - (b.y() - a.y()) * (point.x() - a.x());
    }
  }

  private Segments(Layout layout) {
    for (Edge edge : layout.edges()) {
      // Lead-ins really do cross each other, where a large stand overlaps two small ones.
      if (!edge.closed() && !isLeadIn(layout, edge)) {
        List<Point> points = layout.line(edge).points();
        for (int i = 1; i < points.size(); i++) {
          westToEast.add(new Segment(edge, points.get(i - 1), points.get(i)));
        }
      }
    }
    westToEast.sort(Comparator.comparingDouble(Segment::west));
  }

  static Segments of(Inspection inspection) {
    return inspection.shared(Segments.class, () -> new Segments(inspection.layout()));
  }

  private static boolean isLeadIn(Layout layout, Edge edge) {
    return edge.kind() == EdgeKind.LEAD_IN
        || layout.node(edge.from()).kind() == NodeKind.STAND
        || layout.node(edge.to()).kind() == NodeKind.STAND;
  }

  /** Sweeps from west to east, and offers each near pair whose edges share no node once. */
  void forEachNearPair(BiConsumer<Segment, Segment> action) {
    for (int i = 0; i < westToEast.size(); i++) {
      Segment one = westToEast.get(i);
      for (int j = i + 1; j < westToEast.size(); j++) {
        Segment other = westToEast.get(j);
        if (other.west > one.east + NEAR_METRES) {
          break;
        }
        if (other.south <= one.north + NEAR_METRES
            && one.south <= other.north + NEAR_METRES
            && !shareNode(one.edge, other.edge)) {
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
