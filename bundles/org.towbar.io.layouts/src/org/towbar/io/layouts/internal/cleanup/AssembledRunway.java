package org.towbar.io.layouts.internal.cleanup;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.towbar.model.Point;

/** One whole runway, put together from the pieces that lie on one line. */
final class AssembledRunway {
  private static final double USUAL_WIDTH_METRES = 45;

  /** Every point of every piece, for a taxiway that shares one is on the runway. */
  final List<Point> points = new ArrayList<>();

  final List<String> mappedNames = new ArrayList<>();
  Point start;
  Point end;
  @Nullable Double widthMetres;
  String name = "";

  AssembledRunway(Point start, Point end) {
    this.start = start;
    this.end = end;
  }

  double bearing() {
    return start.bearingTo(end);
  }

  double metres() {
    return start.distanceTo(end);
  }

  double halfWidthMetres() {
    Double width = widthMetres;
    return (width != null ? width : USUAL_WIDTH_METRES) / 2;
  }

  /** How far the point lies from the start towards the end. */
  double along(Point point) {
    return start.metresAlong(bearing(), point);
  }

  /** How far the point lies from the extended centre line. */
  double beside(Point point) {
    return Math.abs(start.metresAlong(bearing() + 90, point));
  }

  /** How far the point lies beyond the nearer end, or 0 if it is between the ends. */
  double beyond(Point point) {
    return Math.max(0, Math.max(-along(point), along(point) - metres()));
  }

  void extendTo(Point point) {
    if (along(point) < 0) {
      start = point;
    } else if (along(point) > metres()) {
      end = point;
    }
  }
}
