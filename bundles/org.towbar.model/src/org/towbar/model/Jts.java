package org.towbar.model;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.algorithm.CGAlgorithmsDD;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.operation.distance.DistanceOp;

/** The calls into JTS, kept apart so that a command that makes none does not load the library. */
final class Jts {
  private Jts() {}

  static double distance(List<Point> one, List<Point> other) {
    Coordinate[] a = coordinates(one);
    Coordinate[] b = coordinates(other);
    double least = Double.POSITIVE_INFINITY;
    for (int i = 1; i < a.length; i++) {
      for (int j = 1; j < b.length; j++) {
        least = Math.min(least, Distance.segmentToSegment(a[i - 1], a[i], b[j - 1], b[j]));
      }
    }
    return least;
  }

  static List<Point> nearestPoints(List<Point> one, List<Point> other) {
    GeometryFactory factory = new GeometryFactory();
    Coordinate[] ends =
        DistanceOp.nearestPoints(
            factory.createLineString(coordinates(one)),
            factory.createLineString(coordinates(other)));
    return List.of(new Point(ends[0].x, ends[0].y), new Point(ends[1].x, ends[1].y));
  }

  static List<Point> crossings(List<Point> one, List<Point> other) {
    Coordinate[] a = coordinates(one);
    Coordinate[] b = coordinates(other);
    List<Point> found = new ArrayList<>();
    for (int i = 1; i < a.length; i++) {
      for (int j = 1; j < b.length; j++) {
        Coordinate at =
            new LineSegment(a[i - 1], a[i]).intersection(new LineSegment(b[j - 1], b[j]));
        // Parallel lines have no intersection, even where their pieces touch.
        if (at != null && CGAlgorithmsDD.intersection(a[i - 1], a[i], b[j - 1], b[j]) != null) {
          found.add(new Point(at.x, at.y));
        }
      }
    }
    return found;
  }

  static boolean encloses(List<Point> ring, Point point) {
    return PointLocation.isInRing(new Coordinate(point.x(), point.y()), coordinates(ring));
  }

  private static Coordinate[] coordinates(List<Point> points) {
    Coordinate[] coordinates = new Coordinate[points.size()];
    for (int i = 0; i < coordinates.length; i++) {
      coordinates[i] = new Coordinate(points.get(i).x(), points.get(i).y());
    }
    return coordinates;
  }
}
