package org.towbar.io.layouts.internal.drawings;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.noding.NodedSegmentString;
import org.locationtech.jts.noding.SegmentString;
import org.locationtech.jts.noding.snap.SnappingNoder;
import org.towbar.io.layouts.internal.survey.Origins;
import org.towbar.io.layouts.internal.survey.Taxiway;
import org.towbar.io.layouts.internal.survey.Traits;
import org.towbar.model.Point;
import org.towbar.model.Polyline;
import org.towbar.model.SpatialIndex;

/**
 * Makes lines share a point wherever they cross or nearly meet, as a map's do and a drawing's do
 * not.
 */
final class LineNoding {
  /** Points this near to a line are on it. */
  static final double SNAP_METRES = 0.25;

  /** An end that stops this far short of another taxiway, or beyond it, is moved onto it. */
  private static final double MISS_METRES = 2;

  private static final double OVERSHOOT_METRES = 5;
  private static final double ONWARDS_DEGREES = 30;

  private LineNoding() {}

  /** The taxiways cut at every junction. */
  static List<Taxiway> cut(List<Taxiway> taxiways) {
    List<List<Point>> lines =
        meetEnds(taxiways.stream().map(Taxiway::points).toList(), MISS_METRES);
    List<SegmentString> whole = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      Coordinate[] points =
          lines.get(i).stream()
              .map(point -> new Coordinate(point.x(), point.y()))
              .toArray(Coordinate[]::new);
      if (new Polyline(lines.get(i)).lengthMetres() > 2 * SNAP_METRES) {
        whole.add(new NodedSegmentString(points, taxiways.get(i).traits()));
      }
    }
    SnappingNoder noder = new SnappingNoder(SNAP_METRES);
    noder.computeNodes(whole);
    List<Taxiway> pieces = new ArrayList<>();
    for (Object each : noder.getNodedSubstrings()) {
      if (each instanceof SegmentString piece && piece.getData() instanceof Traits traits) {
        pieces.add(
            Taxiway.of(
                Stream.of(piece.getCoordinates())
                    .map(point -> Origins.rounded(new Point(point.x, point.y)))
                    .toList(),
                traits));
      }
    }
    Map<Point, List<Integer>> ends = ends(pieces);
    pieces.removeIf(piece -> isOvershoot(new Polyline(piece.points()), ends));
    spreadNames(pieces);
    return pieces;
  }

  /**
   * Moves each end that is within the distance of another line onto it, and gives that line the
   * point too.
   */
  static List<List<Point>> meetEnds(List<List<Point>> given, double metres) {
    List<List<Point>> lines = given.stream().<List<Point>>map(ArrayList::new).toList();
    SpatialIndex<List<Point>> index = new SpatialIndex<>();
    lines.forEach(line -> index.add(line, line));
    for (List<Point> line : lines) {
      for (int at : List.of(0, line.size() - 1)) {
        Point end = line.get(at);
        index.near(List.of(end), metres).stream()
            .filter(other -> other != line && new Polyline(other).distanceTo(end) <= metres)
            .min(Comparator.comparingDouble(other -> new Polyline(other).distanceTo(end)))
            .ifPresent(other -> line.set(at, pointOn(other, end, metres)));
      }
    }
    return lines;
  }

  /** The line's own point if one is within the distance, or else a new one put into it. */
  private static Point pointOn(List<Point> line, Point near, double metres) {
    int piece =
        IntStream.range(1, line.size())
            .boxed()
            .min(
                Comparator.comparingDouble(
                    i -> near.nearestOn(line.get(i - 1), line.get(i)).distanceTo(near)))
            .orElseThrow();
    Point foot = Origins.rounded(near.nearestOn(line.get(piece - 1), line.get(piece)));
    Point corner =
        Collections.min(
            line.subList(piece - 1, piece + 1), Comparator.comparingDouble(near::distanceTo));
    if (corner.distanceTo(near) <= metres) {
      return corner;
    }
    line.add(piece, foot);
    return foot;
  }

  private static Map<Point, List<Integer>> ends(List<Taxiway> pieces) {
    Map<Point, List<Integer>> ends = new HashMap<>();
    for (int i = 0; i < pieces.size(); i++) {
      Polyline line = new Polyline(pieces.get(i).points());
      for (Point end : List.of(line.start(), line.end())) {
        ends.computeIfAbsent(end, key -> new ArrayList<>()).add(i);
      }
    }
    return ends;
  }

  private static boolean isOvershoot(Polyline piece, Map<Point, List<Integer>> ends) {
    int atStart = ends.get(piece.start()).size();
    int atEnd = ends.get(piece.end()).size();
    return piece.lengthMetres() < OVERSHOOT_METRES
        && Math.min(atStart, atEnd) == 1
        && Math.max(atStart, atEnd) > 2;
  }

  /**
   * A taxiway of many lines and arcs has one text, so an unnamed piece takes the name of one that
   * it continues.
   */
  private static void spreadNames(List<Taxiway> pieces) {
    Map<Point, List<Integer>> ends = ends(pieces);
    Deque<Integer> named =
        IntStream.range(0, pieces.size())
            .filter(i -> !pieces.get(i).traits().name().isEmpty())
            .boxed()
            .collect(Collectors.toCollection(ArrayDeque::new));
    while (!named.isEmpty()) {
      int from = named.pop();
      Polyline line = new Polyline(pieces.get(from).points());
      for (Point end : List.of(line.start(), line.end())) {
        List<Integer> meeting = ends.get(end);
        int to = meeting.get(meeting.get(0) == from ? meeting.size() - 1 : 0);
        Taxiway next = pieces.get(to);
        if (meeting.size() == 2
            && next.traits().name().isEmpty()
            && Polyline.angleBetween(
                    bearingFrom(end, line), bearingFrom(end, new Polyline(next.points())))
                > 180 - ONWARDS_DEGREES) {
          pieces.set(
              to,
              Taxiway.of(next.points(), next.traits().withName(pieces.get(from).traits().name())));
          named.add(to);
        }
      }
    }
  }

  private static double bearingFrom(Point end, Polyline line) {
    return end.bearingTo((line.start().equals(end) ? line : line.reversed()).points().get(1));
  }
}
