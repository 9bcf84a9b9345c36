package org.towbar.io.layouts.internal.survey;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.towbar.model.GeoPoint;
import org.towbar.model.Point;

/** Chooses the point from which an airport's metres are counted. */
public final class Origins {
  private Origins() {}

  /** The median, which neither a stray point nor the date line can pull away from the airport. */
  public static GeoPoint amid(List<GeoPoint> points) {
    return new GeoPoint(median(points, GeoPoint::latitude), median(points, GeoPoint::longitude));
  }

  private static double median(List<GeoPoint> points, ToDoubleFunction<GeoPoint> degrees) {
    double[] sorted = points.stream().mapToDouble(degrees).sorted().toArray();
    return Math.round(sorted[sorted.length / 2] * 1000) / 1000.0;
  }

  public static Point project(GeoPoint origin, GeoPoint point) {
    return rounded(origin.project(point));
  }

  /** To the centimetre, which keeps saved files short. */
  public static Point rounded(Point point) {
    return new Point(Math.round(point.x() * 100) / 100.0, Math.round(point.y() * 100) / 100.0);
  }
}
