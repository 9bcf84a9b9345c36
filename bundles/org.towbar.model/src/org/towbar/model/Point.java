package org.towbar.model;

/** A position in metres east ({@code x}) and north ({@code y}). */
public record Point(double x, double y) {
  public Point {
    Limits.requireRange("A coordinate", x, -Limits.COORDINATE_METRES, Limits.COORDINATE_METRES);
    Limits.requireRange("A coordinate", y, -Limits.COORDINATE_METRES, Limits.COORDINATE_METRES);
  }

  public double distanceTo(Point other) {
    double east = other.x - x;
    double north = other.y - y;
    return Math.sqrt(east * east + north * north);
  }

  /** Degrees clockwise from north, from 0 up to 360. */
  public double bearingTo(Point other) {
    return (Math.toDegrees(Math.atan2(other.x - x, other.y - y)) + 360) % 360;
  }

  public Point plus(double east, double north) {
    return new Point(x + east, y + north);
  }

  /** The point at a distance on a bearing. */
  public Point ahead(double bearing, double metres) {
    double radians = Math.toRadians(bearing);
    return plus(metres * Math.sin(radians), metres * Math.cos(radians));
  }

  /** How far the other point lies ahead on a bearing; negative if it lies behind. */
  public double metresAlong(double bearing, Point other) {
    double radians = Math.toRadians(bearing);
    return (other.x - x) * Math.sin(radians) + (other.y - y) * Math.cos(radians);
  }

  /** The point that lies the given fraction of the way to the other. */
  public Point towards(Point other, double fraction) {
    return new Point(x + (other.x - x) * fraction, y + (other.y - y) * fraction);
  }

  /** The nearest point on the straight line from {@code a} to {@code b}. */
  public Point nearestOn(Point a, Point b) {
    double east = b.x - a.x;
    double north = b.y - a.y;
    double squared = east * east + north * north;
    double along = squared == 0 ? 0 : ((x - a.x) * east + (y - a.y) * north) / squared;
    return a.towards(b, Math.max(0, Math.min(1, along)));
  }
}
