package org.towbar.io.layouts.internal.cleanup;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.towbar.model.NodeKind;
import org.towbar.model.Point;
import org.towbar.model.Polyline;
import org.towbar.model.SpatialIndex;

/** Closes the small gaps that keep lines apart which plainly meet. None is closed over a runway. */
final class Gaps {
  /** Any end this near to another line meets it. */
  private static final double TOUCH_METRES = 4;

  /** Within one connected piece, an end meets what lies this far straight ahead. */
  private static final double SHORT_METRES = 15;

  /** Between separate pieces, an end meets what lies this far ahead: about a junction's width. */
  private static final double AHEAD_METRES = 60;

  /** From a holding position to the centre line, for a runway that nothing else reaches. */
  private static final double TO_RUNWAY_METRES = 130;

  /** An end this near to a stand is meant to stop there. */
  private static final double AT_STAND_METRES = 25;

  private static final double HEADING_METRES = 10;
  private static final double AHEAD_DEGREES = 20;

  private final RepairGraph graph;
  private final RepairLog report;
  private final DisjointSets<Joint> pieces = new DisjointSets<>();
  private final SpatialIndex<Point> stands = new SpatialIndex<>();

  private Gaps(RepairGraph graph, RepairLog report) {
    this.graph = graph;
    this.report = report;
  }

  static void close(
      RepairGraph graph, List<AssembledRunway> axes, List<TracedLeadIn> leadIns, RepairLog report) {
    Gaps gaps = new Gaps(graph, report);
    leadIns.forEach(leadIn -> gaps.stands.add(leadIn.position(), List.of(leadIn.position())));
    for (Segment segment : graph.segments()) {
      if (segment.isTaxiway()) {
        gaps.pieces.merge(segment.from, segment.to);
      }
    }
    // Surest first, so that a long guess is made only where no short one joined the pieces.
    gaps.closeEach(gaps::touching);
    gaps.joinCrossingPieces();
    axes.forEach(gaps::reachRunway);
    gaps.closeEach(end -> gaps.ahead(end, SHORT_METRES, gaps.beyondNeighbours(end)));
    gaps.closeEach(end -> graph.nearest(end.position, SHORT_METRES, gaps.ofOtherPiece(end)));
    gaps.closeEach(gaps::wayOn);
    gaps.closeEach(end -> gaps.ahead(end, AHEAD_METRES / 2, gaps.ofOtherPiece(end)));
    gaps.closeEach(end -> gaps.ahead(end, AHEAD_METRES, gaps.ofOtherPiece(end)));
  }

  private void closeEach(Function<Joint, Optional<SegmentPoint>> search) {
    for (Joint end : graph.joints()) {
      if (end.isDeadEnd()) {
        search.apply(end).filter(hit -> !crossesRunway(end, hit)).ifPresent(hit -> join(end, hit));
      }
    }
  }

  private Optional<SegmentPoint> touching(Joint end) {
    return graph.nearest(end.position, TOUCH_METRES, beyondNeighbours(end));
  }

  /** Where a one-way lane stops beside the start of another, aircraft cross over to go back. */
  private Optional<SegmentPoint> wayOn(Joint end) {
    Segment last = end.segments.get(0);
    if (!last.traits.oneWay() || last.to != end) {
      return Optional.empty();
    }
    return graph.near(end.position, end.position, AHEAD_METRES).stream()
        .filter(other -> other != last && other.traits.oneWay() && other.from.isDeadEnd())
        .map(
            other ->
                new SegmentPoint(
                    other, other.from.position, other.from.position.distanceTo(end.position)))
        .filter(hit -> hit.metres() <= AHEAD_METRES)
        .min(Comparator.comparingDouble(SegmentPoint::metres));
  }

  /** A taxiway that stops on the pavement meets the runway. */
  private void reachRunway(AssembledRunway axis) {
    Predicate<Segment> runway =
        segment -> segment.isRunway() && segment.traits.name().equals(axis.name);
    double metres = axis.halfWidthMetres() + TOUCH_METRES;
    closeEach(
        end ->
            Chain.from(end, end.segments.get(0)).end().kind == NodeKind.RUNWAY
                ? Optional.empty()
                : graph.nearest(end.position, metres, runway));
    boolean reached =
        graph.segments().stream()
            .filter(runway)
            .flatMap(segment -> Stream.of(segment.from, segment.to))
            .anyMatch(joint -> joint.segments.stream().anyMatch(Segment::isTaxiway));
    if (!reached) {
      // Ends on both sides would make a crossing that nobody mapped, so only one side is joined.
      Set<Boolean> sides = new HashSet<>();
      closeEach(end -> towardsRunway(end, runway).filter(hit -> isFirstSide(sides, axis, end)));
    }
  }

  private Optional<SegmentPoint> towardsRunway(Joint end, Predicate<Segment> runway) {
    return graph
        .nearest(end.position, TO_RUNWAY_METRES, runway)
        .filter(
            hit -> Polyline.angleBetween(heading(end), end.position.bearingTo(hit.point())) < 80);
  }

  private static boolean isFirstSide(Set<Boolean> sides, AssembledRunway axis, Joint end) {
    boolean right = axis.start.metresAlong(axis.bearing() + 90, end.position) > 0;
    if (sides.isEmpty()) {
      sides.add(right);
    }
    return sides.contains(right);
  }

  private Optional<SegmentPoint> ahead(Joint end, double metres, Predicate<Segment> wanted) {
    Point here = end.position;
    if (stands.near(List.of(here), AT_STAND_METRES).stream()
        .anyMatch(stand -> stand.distanceTo(here) < AT_STAND_METRES)) {
      return Optional.empty();
    }
    double heading = heading(end);
    Predicate<Segment> inFront =
        segment ->
            Polyline.angleBetween(heading, here.bearingTo(segment.foot(here))) < AHEAD_DEGREES;
    Optional<SegmentPoint> straight =
        graph.firstCrossing(here, here.ahead(heading, metres), wanted);
    Optional<SegmentPoint> near = graph.nearest(here, metres, inFront.and(wanted));
    return Stream.concat(straight.stream(), near.stream())
        .min(Comparator.comparingDouble(SegmentPoint::metres));
  }

  private static double heading(Joint end) {
    return Chain.from(end, end.segments.get(0))
        .line()
        .pointAt(HEADING_METRES)
        .bearingTo(end.position);
  }

  private Predicate<Segment> ofOtherPiece(Joint end) {
    return segment -> segment.isTaxiway() && !pieces.together(end, segment.from);
  }

  /** Leaves out what the end already leads to within a few aircraft lengths. */
  private Predicate<Segment> beyondNeighbours(Joint end) {
    GraphSearch neighbours =
        new GraphSearch(List.of(end), GraphSearch.Flow.EITHER, Segment::metres, 4 * SHORT_METRES);
    return segment ->
        segment.isTaxiway() && !neighbours.reach(segment.from) && !neighbours.reach(segment.to);
  }

  private boolean crossesRunway(Joint end, SegmentPoint hit) {
    return graph
        .firstCrossing(end.position, hit.point(), Segment::isRunway)
        .filter(runway -> !hit.segment().isRunway() || runway.metres() < hit.metres() - 1)
        .isPresent();
  }

  private void join(Joint end, SegmentPoint hit) {
    Segment last = end.segments.get(0);
    Joint target = graph.jointOn(hit.segment(), hit.point());
    if (target != end) {
      boolean leaving = last.to == end;
      graph.add(leaving ? end : target, leaving ? target : end, last.traits);
    }
    pieces.merge(end, target);
    if (!hit.segment().isRunway()) {
      pieces.merge(end, hit.segment().from);
    }
    report.repair(
        "gap-closed",
        "Closed a gap of "
            + RepairLog.metres(hit.metres())
            + " between "
            + last.label()
            + " and "
            + hit.segment().label(),
        target);
  }

  /** Crossings within one piece are left for the planner to judge: a check lists them. */
  private void joinCrossingPieces() {
    Predicate<Segment> level = segment -> segment.isTaxiway() && !segment.traits.gradeSeparated();
    Deque<Segment> open = new ArrayDeque<>(graph.segments());
    while (!open.isEmpty()) {
      Segment segment = open.pop();
      if (!level.test(segment) || !segment.from.segments.contains(segment)) {
        continue;
      }
      Optional<SegmentPoint> hit =
          graph.firstCrossing(
              segment.from.position, segment.to.position, level.and(ofOtherPiece(segment.from)));
      if (hit.isPresent()) {
        Segment other = hit.get().segment();
        Joint junction = graph.jointOn(other, hit.get().point());
        graph.reroute(segment, junction);
        pieces.merge(segment.from, other.from);
        pieces.merge(segment.from, junction);
        open.addAll(junction.segments);
        report.repair(
            "junction-added",
            "Added a junction where " + segment.label() + " crosses " + other.label(),
            junction);
      }
    }
  }
}
