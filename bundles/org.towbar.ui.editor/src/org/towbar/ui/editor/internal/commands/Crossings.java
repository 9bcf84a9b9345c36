package org.towbar.ui.editor.internal.commands;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.towbar.model.Edge;
import org.towbar.model.EdgeKind;
import org.towbar.model.Layout;
import org.towbar.model.Point;

/** Finds where a straight line crosses a layout's taxiways and runways. */
final class Crossings {
  private Crossings() {}

  /** The crossings in order from the start, leaving out any at the line's own ends. */
  static List<Anchor.OnEdge> between(Layout layout, Point start, Point end) {
    List<Anchor.OnEdge> found = new ArrayList<>();
    for (Edge edge : layout.edges()) {
      if (edge.kind() != EdgeKind.LEAD_IN) {
        List<Point> points = layout.line(edge).points();
        for (int i = 1; i < points.size(); i++) {
          crossing(start, end, points.get(i - 1), points.get(i))
              .filter(
                  at ->
                      Math.min(at.distanceTo(start), at.distanceTo(end))
                          > Junctions.SAME_PLACE_METRES)
              .ifPresent(at -> found.add(new Anchor.OnEdge(edge.id(), at)));
        }
      }
    }
    found.sort(Comparator.comparingDouble(anchor -> anchor.position().distanceTo(start)));
    return found;
  }

  private static Optional<Point> crossing(Point a, Point b, Point c, Point d) {
    double east = b.x() - a.x();
    double north = b.y() - a.y();
    double otherEast = d.x() - c.x();
    double otherNorth = d.y() - c.y();
    double turn = east * otherNorth - north * otherEast;
    if (Math.abs(turn) < 1e-6 * a.distanceTo(b) * c.distanceTo(d)) {
      return Optional.empty();
    }
    double along = ((c.x() - a.x()) * otherNorth - (c.y() - a.y()) * otherEast) / turn;
    double alongOther = ((c.x() - a.x()) * north - (c.y() - a.y()) * east) / turn;
    return along >= 0 && along <= 1 && alongOther >= 0 && alongOther <= 1
        ? Optional.of(a.towards(b, along))
        : Optional.empty();
  }
}
