package org.towbar.io.layouts.internal.aptdat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.towbar.io.BadInputException;
import org.towbar.io.layouts.internal.survey.Origins;
import org.towbar.io.layouts.internal.survey.Outlines;
import org.towbar.model.Area;
import org.towbar.model.GeoPoint;
import org.towbar.model.Limits;
import org.towbar.model.Point;

/** Reads a pavement's outline: rings of corners and Bézier nodes, all but the first being holes. */
final class Pavements {
  private static final int CORNER = 111;
  private static final int CURVE = 112;
  private static final int LAST_CORNER = 113;
  private static final int LAST_CURVE = 114;
  private static final double CHORD_METRES = 8;
  private static final int MOST_CHORDS = 8;

  /** The handle points onwards. The one that points back is its mirror image. */
  private record Knot(Point position, Point handle) {}

  private Pavements() {}

  /** From the rows that follow the pavement's header. */
  static Optional<Area> read(List<AptRow> rows, GeoPoint origin) throws BadInputException {
    List<List<Point>> rings = new ArrayList<>();
    List<Knot> knots = new ArrayList<>();
    for (AptRow row : rows) {
      int code = row.code();
      if (code < CORNER || code > LAST_CURVE) {
        break;
      }
      Point position = origin.project(row.position(1));
      boolean curved = code == CURVE || code == LAST_CURVE;
      Point handle = curved ? origin.project(row.position(3)) : position;
      knots.add(
          new Knot(
              position,
              handle.distanceTo(position) < Limits.EDGE_LENGTH_METRES ? handle : position));
      if (code >= LAST_CORNER) {
        rings.add(flatten(knots));
        knots.clear();
      }
    }
    if (rings.isEmpty() || rings.get(0).size() < 3) {
      return Optional.empty();
    }
    return Optional.of(
        new Area(
            Area.Kind.APRON, "", Outlines.withHoles(rings.get(0), rings.subList(1, rings.size()))));
  }

  private static List<Point> flatten(List<Knot> knots) {
    List<Point> ring = new ArrayList<>();
    for (int i = 0; i < knots.size(); i++) {
      Knot from = knots.get(i);
      Knot to = knots.get((i + 1) % knots.size());
      List<Point> controls =
          Stream.of(
                  from.position(),
                  from.handle(),
                  to.handle().towards(to.position(), 2),
                  to.position())
              .distinct()
              .toList();
      double metres = from.position().distanceTo(to.position());
      int chords =
          controls.size() <= 2 ? 1 : (int) Math.min(MOST_CHORDS, 1 + metres / CHORD_METRES);
      for (int chord = 0; chord < chords && metres > 0; chord++) {
        ring.add(Origins.rounded(bezier(controls, (double) chord / chords)));
      }
    }
    return ring;
  }

  private static Point bezier(List<Point> controls, double fraction) {
    if (controls.size() == 1) {
      return controls.get(0);
    }
    List<Point> fewer = new ArrayList<>();
    for (int i = 1; i < controls.size(); i++) {
      fewer.add(controls.get(i - 1).towards(controls.get(i), fraction));
    }
    return bezier(fewer, fraction);
  }
}
