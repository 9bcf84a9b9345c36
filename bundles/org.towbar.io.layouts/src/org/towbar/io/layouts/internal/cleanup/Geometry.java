package org.towbar.io.layouts.internal.cleanup;

import java.util.List;
import java.util.Optional;
import org.towbar.model.Point;

/** Plane geometry that the model has no need of. */
final class Geometry {
  private Geometry() {}

  /** Where the straight lines a-b and c-d cross or touch, unless they are parallel. */
  static Optional<Point> crossing(Point a, Point b, Point c, Point d) {
    double determinant = (b.x() - a.x()) * (d.y() - c.y()) - (b.y() - a.y()) * (d.x() - c.x());
    if (Math.abs(determinant) < 1e-9) {
      return Optional.empty();
    }
    double first =
        ((c.x() - a.x()) * (d.y() - c.y()) - (c.y() - a.y()) * (d.x() - c.x())) / determinant;
    double second =
        ((c.x() - a.x()) * (b.y() - a.y()) - (c.y() - a.y()) * (b.x() - a.x())) / determinant;
    boolean within = first >= 0 && first <= 1 && second >= 0 && second <= 1;
    return within ? Optional.of(a.towards(b, first)) : Optional.empty();
  }

  static Point ahead(Point start, double bearing, double metres) {
    double radians = Math.toRadians(bearing);
    return start.plus(metres * Math.sin(radians), metres * Math.cos(radians));
  }

  /** How far the point lies ahead of the start, on the bearing. */
  static double along(Point start, double bearing, Point point) {
    double radians = Math.toRadians(bearing);
    return (point.x() - start.x()) * Math.sin(radians)
        + (point.y() - start.y()) * Math.cos(radians);
  }

  static Point last(List<Point> points) {
    return points.get(points.size() - 1);
  }
}
