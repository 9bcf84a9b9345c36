package org.towbar.drawing.map;

import java.util.Collection;
import org.towbar.model.Point;

/** An upright rectangle on the ground, in metres. */
public record Extent(double west, double south, double east, double north) {
  /** The smallest extent that holds the points, of which there must be at least one. */
  public static Extent of(Collection<Point> points) {
    if (points.isEmpty()) {
      throw new IllegalArgumentException("An extent needs a point");
    }
    double west = Double.POSITIVE_INFINITY;
    double south = Double.POSITIVE_INFINITY;
    double east = Double.NEGATIVE_INFINITY;
    double north = Double.NEGATIVE_INFINITY;
    for (Point point : points) {
      west = Math.min(west, point.x());
      south = Math.min(south, point.y());
      east = Math.max(east, point.x());
      north = Math.max(north, point.y());
    }
    return new Extent(west, south, east, north);
  }

  public double widthMetres() {
    return east - west;
  }

  public double heightMetres() {
    return north - south;
  }

  public Point centre() {
    return new Point((west + east) / 2, (south + north) / 2);
  }

  public Extent grown(double metres) {
    return new Extent(west - metres, south - metres, east + metres, north + metres);
  }

  public boolean contains(Point point) {
    return point.x() >= west && point.x() <= east && point.y() >= south && point.y() <= north;
  }

  public boolean contains(Extent other) {
    return other.west >= west && other.east <= east && other.south >= south && other.north <= north;
  }

  public boolean intersects(Extent other) {
    return other.east >= west && other.west <= east && other.north >= south && other.south <= north;
  }
}
