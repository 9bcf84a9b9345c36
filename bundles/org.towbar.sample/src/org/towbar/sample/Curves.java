package org.towbar.sample;

import java.util.ArrayList;
import java.util.List;
import org.towbar.model.Point;
import org.towbar.model.Polyline;

/** Rounds corners with circular arcs. */
final class Curves {
  private static final double DEGREES_PER_BEND = 11.25;

  private Curves() {}

  /** The line with each corner replaced by an arc that starts {@code reach} metres before it. */
  static Polyline rounded(List<Point> corners, double reach) {
    List<Point> points = new ArrayList<>(List.of(corners.get(0)));
    for (int i = 1; i < corners.size() - 1; i++) {
      points.addAll(arc(corners.get(i - 1), corners.get(i), corners.get(i + 1), reach));
    }
    points.add(corners.get(corners.size() - 1));
    return new Polyline(points);
  }

  /** The same for a closed outline, with smaller arcs where a side is too short. */
  static List<Point> roundedOutline(List<Point> corners, double reach) {
    List<Point> points = new ArrayList<>();
    for (int i = 0; i < corners.size(); i++) {
      Point before = corners.get(Math.floorMod(i - 1, corners.size()));
      Point corner = corners.get(i);
      Point after = corners.get((i + 1) % corners.size());
      double room = Math.min(corner.distanceTo(before), corner.distanceTo(after)) * 0.49;
      points.addAll(arc(before, corner, after, Math.min(reach, room)));
    }
    return points;
  }

  /** The arc that touches both sides of a corner, {@code reach} metres from it. */
  static List<Point> arc(Point before, Point corner, Point after, double reach) {
    double heading = before.bearingTo(corner);
    double turn = Math.IEEEremainder(corner.bearingTo(after) - heading, 360);
    double radius = reach / Math.tan(Math.toRadians(Math.abs(turn) / 2));
    Frame start = new Frame(corner.towards(before, reach / corner.distanceTo(before)), heading);
    long pieces = Math.max(2, Math.round(Math.abs(turn) / DEGREES_PER_BEND));
    List<Point> points = new ArrayList<>();
    for (int i = 0; i <= pieces; i++) {
      double angle = Math.toRadians(Math.abs(turn) * i / pieces);
      points.add(
          start.at(radius * Math.sin(angle), Math.signum(turn) * radius * (1 - Math.cos(angle))));
    }
    return points;
  }
}
