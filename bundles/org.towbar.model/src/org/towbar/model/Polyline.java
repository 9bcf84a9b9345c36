package org.towbar.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A line through two or more points. */
public record Polyline(List<Point> points) {
  public Polyline {
    points = List.copyOf(points);
    if (points.size() < 2) {
      throw new IllegalArgumentException("A line needs two points");
    }
  }

  public static Polyline of(Point start, List<Point> bends, Point end) {
    List<Point> points = new ArrayList<>(bends.size() + 2);
    points.add(start);
    points.addAll(bends);
    points.add(end);
    return new Polyline(points);
  }

  public static Polyline of(Point start, Point end) {
    return new Polyline(List.of(start, end));
  }

  /** The ring through the corners of an outline and back to the first. */
  public static Polyline around(List<Point> outline) {
    return of(outline.get(0), outline.subList(1, outline.size()), outline.get(0));
  }

  /** The smaller angle between two bearings, from 0 to 180 degrees. */
  public static double angleBetween(double bearing, double other) {
    double difference = Math.abs(bearing - other) % 360;
    return difference > 180 ? 360 - difference : difference;
  }

  public Point start() {
    return points.get(0);
  }

  public Point end() {
    return points.get(points.size() - 1);
  }

  /** The points between the two ends. */
  public List<Point> bends() {
    return points.subList(1, points.size() - 1);
  }

  public double lengthMetres() {
    double sum = 0;
    for (int i = 1; i < points.size(); i++) {
      sum += points.get(i - 1).distanceTo(points.get(i));
    }
    return sum;
  }

  public Polyline reversed() {
    List<Point> backwards = new ArrayList<>(points);
    Collections.reverse(backwards);
    return new Polyline(backwards);
  }

  /** The point at a distance along the line, or the nearer end if that is off the line. */
  public Point pointAt(double metres) {
    double left = Math.max(0, metres);
    for (int i = 1; i < points.size(); i++) {
      double piece = points.get(i - 1).distanceTo(points.get(i));
      if (left < piece) {
        return points.get(i - 1).towards(points.get(i), left / piece);
      }
      left -= piece;
    }
    return points.get(points.size() - 1);
  }

  /** The part of the line between two distances along it. */
  public Polyline slice(double fromMetres, double toMetres) {
    List<Point> within = new ArrayList<>();
    double along = 0;
    for (int i = 1; i < points.size() - 1; i++) {
      along += points.get(i - 1).distanceTo(points.get(i));
      if (along > fromMetres && along < toMetres) {
        within.add(points.get(i));
      }
    }
    return of(pointAt(fromMetres), within, pointAt(toMetres));
  }

  /** How far along the line it comes nearest to the point. */
  public double metresTo(Point point) {
    double nearest = Double.POSITIVE_INFINITY;
    double found = 0;
    double along = 0;
    for (int i = 1; i < points.size(); i++) {
      Point start = points.get(i - 1);
      Point foot = point.nearestOn(start, points.get(i));
      if (foot.distanceTo(point) < nearest) {
        nearest = foot.distanceTo(point);
        found = along + start.distanceTo(foot);
      }
      along += start.distanceTo(points.get(i));
    }
    return found;
  }

  public double distanceTo(Point point) {
    return pointAt(metresTo(point)).distanceTo(point);
  }

  /** The least distance between the two lines, which is 0 where they cross. */
  public double distanceTo(Polyline other) {
    return Jts.distance(points, other.points);
  }

  /** A point for each two straight pieces that cross or touch, unless they are parallel. */
  public List<Point> crossings(Polyline other) {
    return Jts.crossings(points, other.points);
  }

  /** Whether the point is in or on this {@linkplain #around ring}, by the even-odd rule. */
  public boolean encloses(Point point) {
    return Jts.encloses(points, point);
  }

  /** The straight line from this line to the other where they are nearest. */
  public Polyline shortestLineTo(Polyline other) {
    return new Polyline(Jts.nearestPoints(points, other.points));
  }
}
