package org.towbar.io.layouts.internal.entities;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;

/** Turns curves into points, by angle and so whatever the drawing's unit. */
public final class CurvePoints {
  /** On a fillet of 50 m radius, the chords stay within 3 cm of the curve. */
  private static final double STEP_RADIANS = Math.toRadians(4);

  private static final int STEPS_PER_SPAN = 12;

  private CurvePoints() {}

  /** An ellipse, given one half axis and the ratio of the other to it. */
  public static List<Coordinate> ellipse(
      Coordinate centre, Coordinate axis, double ratio, double start, double sweep) {
    int steps = (int) Math.max(1, Math.min(360, Math.ceil(Math.abs(sweep) / STEP_RADIANS)));
    List<Coordinate> points = new ArrayList<>(steps + 1);
    for (int step = 0; step <= steps; step++) {
      double along = Math.cos(start + sweep * step / steps);
      double across = Math.sin(start + sweep * step / steps) * ratio;
      points.add(
          new Coordinate(
              centre.x + axis.x * along - axis.y * across,
              centre.y + axis.y * along + axis.x * across));
    }
    return points;
  }

  /** The anticlockwise turn from one angle to another, which is a full one if they are equal. */
  public static double sweep(double start, double end) {
    double turn = ((end - start) % (2 * Math.PI) + 2 * Math.PI) % (2 * Math.PI);
    return turn < 1e-9 ? 2 * Math.PI : turn;
  }

  /**
   * Continues the points to another along an arc.
   *
   * @param bulge the tangent of a quarter of the arc's angle, positive anticlockwise; 0 is straight
   */
  public static void bulgeTo(List<Coordinate> points, Coordinate to, double bulge) {
    if (!points.isEmpty() && Math.abs(bulge) > 1e-6) {
      Coordinate from = points.get(points.size() - 1);
      double offset = (1 / bulge - bulge) / 4;
      Coordinate centre =
          new Coordinate(
              (from.x + to.x) / 2 - (to.y - from.y) * offset,
              (from.y + to.y) / 2 + (to.x - from.x) * offset);
      List<Coordinate> arc =
          ellipse(
              centre,
              new Coordinate(from.x - centre.x, from.y - centre.y),
              1,
              0,
              4 * Math.atan(bulge));
      points.addAll(arc.subList(1, arc.size() - 1));
    }
    points.add(to);
  }

  /** Continues the points along the circle through two more. */
  public static void arcTo(List<Coordinate> points, Coordinate via, Coordinate to) {
    Coordinate from = points.get(points.size() - 1);
    if (from.equals2D(to)) {
      bulgeTo(points, via, 1);
      bulgeTo(points, to, 1);
      return;
    }
    double cross = (via.x - from.x) * (to.y - via.y) - (via.y - from.y) * (to.x - via.x);
    double dot = (via.x - from.x) * (to.x - via.x) + (via.y - from.y) * (to.y - via.y);
    bulgeTo(points, to, Math.tan(Math.atan2(cross, dot) / 2));
  }

  /** A rational B-spline by de Boor's algorithm. There are controls + degree + 1 knots. */
  public static List<Coordinate> spline(
      int degree, List<Coordinate> controls, List<Double> weights, List<Double> knots) {
    List<Coordinate> points = new ArrayList<>();
    int steps = degree == 1 ? 1 : STEPS_PER_SPAN;
    for (int span = degree; span < controls.size(); span++) {
      double length = knots.get(span + 1) - knots.get(span);
      for (int step = points.isEmpty() ? 0 : 1; step <= steps && length > 0; step++) {
        double at = knots.get(span) + length * step / steps;
        List<Coordinate> weighted = new ArrayList<>();
        for (int i = span - degree; i <= span; i++) {
          double weight = weights.size() == controls.size() ? weights.get(i) : 1;
          weighted.add(
              new Coordinate(controls.get(i).x * weight, controls.get(i).y * weight, weight));
        }
        for (int round = 1; round <= degree; round++) {
          for (int i = degree; i >= round; i--) {
            double low = knots.get(span - degree + i);
            weighted.set(
                i,
                mix(
                    weighted.get(i - 1),
                    weighted.get(i),
                    (at - low) / (knots.get(span + 1 + i - round) - low)));
          }
        }
        Coordinate point = weighted.get(degree);
        points.add(new Coordinate(point.x / point.z, point.y / point.z));
      }
    }
    return points;
  }

  /** A smooth curve through the points, which at each runs parallel to its neighbours' chord. */
  public static List<Coordinate> through(List<Coordinate> fits) {
    List<Coordinate> points = new ArrayList<>(fits.subList(0, Math.min(1, fits.size())));
    List<Double> knots = List.of(0.0, 0.0, 0.0, 0.0, 1.0, 1.0, 1.0, 1.0);
    for (int i = 1; i < fits.size(); i++) {
      double reach = fits.get(i - 1).distance(fits.get(i)) / 3;
      List<Coordinate> controls =
          List.of(
              fits.get(i - 1), handle(fits, i - 1, reach), handle(fits, i, -reach), fits.get(i));
      points.addAll(spline(3, controls, List.of(), knots).subList(1, STEPS_PER_SPAN + 1));
    }
    return points;
  }

  private static Coordinate handle(List<Coordinate> fits, int index, double reach) {
    Coordinate before = fits.get(Math.max(0, index - 1));
    Coordinate after = fits.get(Math.min(fits.size() - 1, index + 1));
    double share = before.equals2D(after) ? 0 : reach / before.distance(after);
    return new Coordinate(
        fits.get(index).x + (after.x - before.x) * share,
        fits.get(index).y + (after.y - before.y) * share);
  }

  private static Coordinate mix(Coordinate a, Coordinate b, double share) {
    return new Coordinate(
        a.x + (b.x - a.x) * share, a.y + (b.y - a.y) * share, a.z + (b.z - a.z) * share);
  }
}
