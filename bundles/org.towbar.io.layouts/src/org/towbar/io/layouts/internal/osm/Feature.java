package org.towbar.io.layouts.internal.osm;

import java.util.List;
import org.towbar.model.GeoPoint;

/**
 * One tagged point, line or polygon.
 *
 * @param points for a polygon, its outer ring
 */
record Feature(Tags tags, Shape shape, List<GeoPoint> points, List<List<GeoPoint>> holes) {
  enum Shape {
    POINT,
    LINE,
    POLYGON
  }

  static Feature point(Tags tags, GeoPoint position) {
    return new Feature(tags, Shape.POINT, List.of(position), List.of());
  }

  /** A closed way is a polygon, unless it is a taxiway that runs in a ring. */
  static Feature way(Tags tags, List<GeoPoint> points) {
    boolean closed = points.size() > 3 && points.get(0).equals(points.get(points.size() - 1));
    boolean polygon = closed && (!tags.isTaxiway() || tags.isYes("area"));
    return new Feature(tags, polygon ? Shape.POLYGON : Shape.LINE, points, List.of());
  }

  GeoPoint middle() {
    return points.get(points.size() / 2);
  }

  boolean isTaxiLine() {
    return shape == Shape.LINE && tags.isTaxiway() && !tags.isOutOfUse();
  }

  boolean isRunway() {
    return shape != Shape.POINT && tags.aeroway().equals("runway") && !tags.isOutOfUse();
  }
}
