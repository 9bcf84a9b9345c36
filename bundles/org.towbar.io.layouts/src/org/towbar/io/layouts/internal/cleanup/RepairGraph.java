package org.towbar.io.layouts.internal.cleanup;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.towbar.io.layouts.internal.survey.Origins;
import org.towbar.io.layouts.internal.survey.Survey;
import org.towbar.io.layouts.internal.survey.Taxiway;
import org.towbar.io.layouts.internal.survey.Traits;
import org.towbar.model.NodeKind;
import org.towbar.model.Point;
import org.towbar.model.Polyline;
import org.towbar.model.SpatialIndex;
import org.towbar.solver.Progress;

/** Straight segments that can be searched by position, split and removed. */
final class RepairGraph {
  /** No airport has a longer straight line, so one that is must end at a mistyped coordinate. */
  static final double LONGEST_METRES = 12_000;

  /** A junction this near to where one is wanted is used instead, to avoid a tiny edge. */
  private static final double REUSE_METRES = 2;

  private final Map<Point, Joint> joints = new HashMap<>();
  private final Set<Segment> segments = new LinkedHashSet<>();
  private final List<Joint> stands = new ArrayList<>();
  private final SpatialIndex<Segment> index = new SpatialIndex<>();
  private final Progress progress;

  /** Every search of the graph is a chance to cancel, so no step has to think of it. */
  RepairGraph(Progress progress) {
    this.progress = progress;
  }

  static RepairGraph of(Survey survey, Progress progress) {
    RepairGraph graph = new RepairGraph(progress);
    for (Taxiway taxiway : survey.taxiways()) {
      if (!isPlausible(taxiway.points())) {
        survey.skip("lines with a point far from the airport");
        continue;
      }
      List<Segment> added = graph.addLine(taxiway.points(), taxiway.traits());
      if (added.isEmpty()) {
        survey.skip("repeated or zero-length taxiways");
      } else if (added.size() == 1) {
        added.get(0).id = taxiway.id();
        added.get(0).givenMetres = taxiway.lengthMetres();
      }
    }
    survey.nodeIds().forEach((position, id) -> graph.jointAt(position).id = id);
    survey.keptNodes().forEach(position -> graph.jointAt(position).kept = true);
    return graph;
  }

  static boolean isPlausible(List<Point> points) {
    return points.stream().allMatch(point -> point.distanceTo(points.get(0)) <= LONGEST_METRES);
  }

  RepairGraph emptyCopy() {
    return new RepairGraph(progress);
  }

  Joint jointAt(Point position) {
    return joints.computeIfAbsent(Origins.rounded(position), Joint::new);
  }

  /** How many segments meet at a position. */
  int degreeAt(Point position) {
    Joint joint = joints.get(Origins.rounded(position));
    return joint == null ? 0 : joint.degree();
  }

  /** A stand shares its joint with nothing, whatever else lies at its position. */
  Joint addStand(Point position) {
    Joint stand = new Joint(Origins.rounded(position));
    stand.kind = NodeKind.STAND;
    stands.add(stand);
    return stand;
  }

  /** Adds the pieces of a line that are not there already. */
  List<Segment> addLine(List<Point> points, Traits traits) {
    List<Segment> added = new ArrayList<>();
    for (int i = 1; i < points.size(); i++) {
      Joint from = jointAt(points.get(i - 1));
      Joint to = jointAt(points.get(i));
      if (from != to && !leads(from, to, traits.oneWay())) {
        added.add(add(from, to, traits));
      }
    }
    return added;
  }

  private static boolean leads(Joint from, Joint to, boolean oneWay) {
    for (Segment segment : from.segments) {
      if (segment.other(from) == to
          && !segment.isLeadIn()
          && (!segment.traits.oneWay() || oneWay && segment.from == from)) {
        return true;
      }
    }
    return false;
  }

  Segment add(Joint from, Joint to, Traits traits) {
    Segment segment = new Segment(from, to, traits);
    from.segments.add(segment);
    to.segments.add(segment);
    segments.add(segment);
    index.add(segment, segment.line().points());
    return segment;
  }

  void remove(Segment segment) {
    segment.from.segments.remove(segment);
    segment.to.segments.remove(segment);
    segments.remove(segment);
    index.remove(segment, segment.line().points());
  }

  /** A joint on the segment at the point: one of its ends if that is near, or else a new one. */
  Joint jointOn(Segment segment, Point point) {
    double toStart = segment.from.position.distanceTo(point);
    double toEnd = segment.to.position.distanceTo(point);
    if (Math.min(toStart, toEnd) <= REUSE_METRES) {
      return toStart <= toEnd ? segment.from : segment.to;
    }
    Joint joint = jointAt(point);
    reroute(segment, joint);
    return joint;
  }

  /** Makes the segment pass through the joint, keeping its traits and any given length. */
  void reroute(Segment segment, Joint joint) {
    if (joint == segment.from || joint == segment.to) {
      return;
    }
    remove(segment);
    Segment first = add(segment.from, joint, segment.traits);
    Segment second = add(joint, segment.to, segment.traits);
    first.id = segment.id;
    second.id = segment.id;
    if (segment.givenMetres != null) {
      double share = first.metres() / (first.metres() + second.metres());
      first.givenMetres = segment.metres() * share;
      second.givenMetres = segment.metres() * (1 - share);
    }
    if (segment.isRunway()) {
      joint.kind = NodeKind.RUNWAY;
    }
  }

  /** A copy, so that the graph may be changed while going through it. */
  List<Segment> segments() {
    return new ArrayList<>(segments);
  }

  /** The stands, and every joint that has a segment. */
  Set<Joint> joints() {
    Set<Joint> all = new LinkedHashSet<>(stands);
    for (Segment segment : segments) {
      all.add(segment.from);
      all.add(segment.to);
    }
    return all;
  }

  /** The segments within the distance of the line, and some that lie a little farther. */
  List<Segment> near(Point from, Point to, double metres) {
    progress.checkCancelled();
    return index.near(List.of(from, to), metres);
  }

  Optional<SegmentPoint> nearest(Point point, double metres, Predicate<Segment> wanted) {
    SegmentPoint best = null;
    for (Segment segment : near(point, point, metres)) {
      Point foot = segment.foot(point);
      double distance = foot.distanceTo(point);
      if (distance <= metres
          && (best == null || distance < best.metres())
          && wanted.test(segment)) {
        best = new SegmentPoint(segment, foot, distance);
      }
    }
    return Optional.<SegmentPoint>ofNullable(best);
  }

  /** What a straight line from one point to the other meets first. */
  Optional<SegmentPoint> firstCrossing(Point from, Point to, Predicate<Segment> wanted) {
    SegmentPoint best = null;
    for (Segment segment : near(from, to, 0)) {
      for (Point crossing : Polyline.of(from, to).crossings(segment.line())) {
        double distance = crossing.distanceTo(from);
        if ((best == null || distance < best.metres()) && wanted.test(segment)) {
          best = new SegmentPoint(segment, crossing, distance);
        }
      }
    }
    return Optional.<SegmentPoint>ofNullable(best);
  }
}
