package org.towbar.io.layouts.internal.drawings;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.towbar.io.LayerRole;
import org.towbar.model.Point;
import org.towbar.model.Polyline;
import org.towbar.model.SpatialIndex;

/** Joins the lines and arcs that one lead-in is drawn with, of which its text names only one. */
final class LeadInPieces {
  private static final double ON_TAXIWAY_METRES = 1.5;
  private static final double HUGGING_METRES = 3;
  private static final double ONWARDS_DEGREES = 45;

  private final SpatialIndex<DrawnFeature> lines = new SpatialIndex<>();
  private final Set<DrawnFeature> absorbed = new HashSet<>();

  private LeadInPieces() {}

  static void join(List<DrawnFeature> features) {
    LeadInPieces pieces = new LeadInPieces();
    features.stream()
        .filter(
            one -> one.isOpenLine() && (one.role() == LayerRole.STAND || one.layer.isTaxiRoute()))
        .forEach(one -> pieces.lines.add(one, one.points));
    features.replaceAll(
        feature -> isPiece(feature) && !feature.name.isEmpty() ? pieces.whole(feature) : feature);
    features.removeIf(
        feature ->
            pieces.absorbed.contains(feature)
                || isPiece(feature) && feature.name.isEmpty() && pieces.hugsTaxiway(feature));
  }

  /**
   * The last of a curve onto the taxiway adds nothing to the lead-in, and is no stand of its own.
   */
  private boolean hugsTaxiway(DrawnFeature piece) {
    Polyline line = piece.line();
    return Stream.of(line.start(), line.pointAt(line.lengthMetres() / 2), line.end())
        .allMatch(
            point ->
                lines.near(List.of(point), HUGGING_METRES).stream()
                    .anyMatch(
                        other ->
                            other.layer.isTaxiRoute()
                                && other.line().distanceTo(point) <= HUGGING_METRES));
  }

  /** A line that has attributes is a feature of its own. */
  private static boolean isPiece(DrawnFeature feature) {
    return feature.role() == LayerRole.STAND
        && feature.isOpenLine()
        && feature.entity.attributes().isEmpty();
  }

  private DrawnFeature whole(DrawnFeature first) {

    List<Point> points = new ArrayList<>(first.points);
    for (int end = 0; end < 2; end++) {
      while (extend(points)) {
        // Each call adds one piece.
      }
      Collections.reverse(points);
    }
    return new DrawnFeature(first.layer, first.entity, List.of(points), first.name);
  }

  /** Goes on where just one other piece continues the line, and no taxiway passes. */
  private boolean extend(List<Point> points) {
    Point end = points.get(points.size() - 1);
    List<DrawnFeature> meeting =
        lines.near(List.of(end), ON_TAXIWAY_METRES).stream()
            .filter(
                other ->
                    other.line().distanceTo(end)
                        <= (other.layer.isTaxiRoute() ? ON_TAXIWAY_METRES : LineNoding.SNAP_METRES))
            .toList();
    for (DrawnFeature next : meeting.size() == 2 ? meeting : List.<DrawnFeature>of()) {
      Polyline onwards =
          next.line().start().distanceTo(end) <= next.line().end().distanceTo(end)
              ? next.line()
              : next.line().reversed();
      double turn =
          Polyline.angleBetween(
              points.get(points.size() - 2).bearingTo(end),
              onwards.start().bearingTo(onwards.points().get(1)));
      if (isPiece(next)
          && next.name.isEmpty()
          && onwards.start().distanceTo(end) <= LineNoding.SNAP_METRES
          && turn < ONWARDS_DEGREES
          && absorbed.add(next)) {
        return points.addAll(onwards.points().subList(1, onwards.points().size()));
      }
    }
    return false;
  }
}
