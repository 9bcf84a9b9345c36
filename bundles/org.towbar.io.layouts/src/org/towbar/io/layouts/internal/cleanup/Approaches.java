package org.towbar.io.layouts.internal.cleanup;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.Nullable;
import org.towbar.model.Area;
import org.towbar.model.Point;
import org.towbar.model.Polyline;

/** Finds the taxiway that a loose stand or taxilane plainly belongs to. */
final class Approaches {
  static final double FARTHEST_METRES = 250;

  private static final double TOUCH_METRES = 3;
  private static final double HEADING_METRES = 10;

  /** Straight on is preferred to a nearer taxiway unless that one is under this share as far. */
  private static final double STRAIGHT_SHARE = 0.6;

  /** The longest usual lead-in. Beyond it, a line straight on is no likelier than another. */
  private static final double USUAL_METRES = 100;

  private static final double SCRAP_METRES = 100;

  private record Choice(SegmentPoint hit, double cost) {}

  private final RepairGraph graph;
  private final List<Area> terminals;
  private final Set<Joint> onScraps = new HashSet<>();
  private final boolean hasTaxiways;

  Approaches(RepairGraph graph, List<Area> areas) {
    this.graph = graph;
    terminals = areas.stream().filter(area -> area.kind() == Area.Kind.TERMINAL).toList();
    List<Segment> segments = graph.segments();
    hasTaxiways = segments.stream().anyMatch(Segment::isTaxiway);
    DisjointSets<Joint> pieces = new DisjointSets<>();
    segments.forEach(segment -> pieces.merge(segment.from, segment.to));
    Map<Joint, Double> metres = new HashMap<>();
    segments.forEach(
        segment -> metres.merge(pieces.root(segment.from), segment.metres(), Double::sum));
    graph.joints().stream()
        .filter(joint -> metres.get(pieces.root(joint)) < SCRAP_METRES)
        .forEach(onScraps::add);
  }

  /**
   * As {@link #from}, passing over stray scraps of line. On a field without taxiways, the runway.
   */
  Optional<SegmentPoint> forStand(List<Point> points, @Nullable Double noseDegrees) {
    if (!hasTaxiways) {
      return graph.nearest(points.get(points.size() - 1), FARTHEST_METRES, Segment::isRunway);
    }
    return from(
            points,
            noseDegrees,
            segment -> !onScraps.contains(segment.from) && !onScraps.contains(segment.to))
        .or(() -> from(points, noseDegrees, segment -> true));
  }

  /**
   * Where to go from the last of the points.
   *
   * @param noseDegrees for a single point, the heading of the aircraft parked there, if known
   */
  Optional<SegmentPoint> from(
      List<Point> points, @Nullable Double noseDegrees, Predicate<Segment> allowed) {
    Point tail = points.get(points.size() - 1);
    Predicate<Segment> wanted = allowed.and(Segment::isTaxiway);
    Optional<SegmentPoint> touching = graph.nearest(tail, TOUCH_METRES, wanted);
    if (touching.isPresent()) {
      return touching;
    }
    Double outwards = noseDegrees == null ? null : Double.valueOf(noseDegrees + 180);
    if (points.size() > 1) {
      outwards = new Polyline(points).reversed().pointAt(HEADING_METRES).bearingTo(tail);
    }
    return choices(tail, outwards, wanted).stream()
        .sorted(Comparator.comparingDouble(Choice::cost))
        .map(Choice::hit)
        .filter(hit -> isClear(tail, hit.point()))
        .findFirst()
        .map(hit -> graph.firstCrossing(tail, hit.point(), wanted).orElse(hit));
  }

  private List<Choice> choices(Point tail, @Nullable Double outwards, Predicate<Segment> wanted) {
    List<Choice> choices = new ArrayList<>();
    if (outwards != null) {
      graph
          .firstCrossing(tail, tail.ahead(outwards, FARTHEST_METRES), wanted)
          .ifPresent(hit -> choices.add(new Choice(hit, straightCost(hit.metres()))));
    }
    for (Segment segment : graph.near(tail, tail, FARTHEST_METRES)) {
      Point foot = segment.foot(tail);
      double metres = foot.distanceTo(tail);
      if (metres <= FARTHEST_METRES && wanted.test(segment)) {
        // A taxiway on the nose's side counts as up to twice as far.
        double turn =
            outwards == null ? 0 : Polyline.angleBetween(outwards % 360, tail.bearingTo(foot));
        choices.add(new Choice(new SegmentPoint(segment, foot, metres), metres * (1 + turn / 180)));
      }
    }
    return choices;
  }

  private static double straightCost(double metres) {
    return metres * STRAIGHT_SHARE + Math.max(0, metres - USUAL_METRES);
  }

  private boolean isClear(Point from, Point to) {
    return graph.firstCrossing(from, to, Segment::isRunway).isEmpty()
        && terminals.stream().noneMatch(terminal -> passesThrough(terminal.outline(), from, to));
  }

  /** A gate lies inside its terminal, so crossing one wall is no fault. */
  private static boolean passesThrough(List<Point> outline, Point from, Point to) {
    return Polyline.of(from, to).crossings(Polyline.around(outline)).size() > 1;
  }
}
