package org.towbar.sample;

import java.util.List;
import org.towbar.model.EdgeKind;
import org.towbar.model.Point;
import org.towbar.model.Polyline;

/** A line of the drawing, which becomes one edge between each two nodes that lie on it. */
record Stroke(String name, EdgeKind kind, Polyline line, boolean oneWay) {
  /** Points nearer than this are one point. */
  static final double TOUCH_METRES = 0.5;

  Stroke along(Polyline other) {
    return new Stroke(name, kind, other, oneWay);
  }

  Stroke reversed() {
    return along(line.reversed());
  }

  Point start() {
    return line.points().get(0);
  }

  Point end() {
    return line.points().get(line.points().size() - 1);
  }

  /** Whether the point lies on the line, away from both its ends. */
  boolean passes(Point point) {
    List<Point> points = line.points();
    for (int i = 1; i < points.size(); i++) {
      if (isBeside(points.get(i - 1), points.get(i), point)) {
        return point.distanceTo(start()) > TOUCH_METRES && point.distanceTo(end()) > TOUCH_METRES;
      }
    }
    return false;
  }

  private static boolean isBeside(Point a, Point b, Point point) {
    return point.y() > Math.min(a.y(), b.y()) - TOUCH_METRES
        && point.y() < Math.max(a.y(), b.y()) + TOUCH_METRES
        && point.nearestOn(a, b).distanceTo(point) < TOUCH_METRES;
  }
}
