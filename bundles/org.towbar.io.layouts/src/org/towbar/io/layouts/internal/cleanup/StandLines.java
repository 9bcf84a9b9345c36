package org.towbar.io.layouts.internal.cleanup;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.towbar.io.layouts.internal.survey.StandPoint;
import org.towbar.io.layouts.internal.survey.Survey;
import org.towbar.io.layouts.internal.survey.Traits;
import org.towbar.model.EdgeKind;
import org.towbar.model.Point;
import org.towbar.model.Polyline;
import org.towbar.model.SpatialIndex;

/**
 * Traces each stand's way out along the mapped parking lines. A stretch that a row of stands shares
 * is a taxilane on the ground, whatever its tag. If the user asks, it is part of each lead-in
 * instead, so that the cul-de-sac which it serves takes one aircraft at a time.
 */
final class StandLines {
  private static final double SAME_POINT_METRES = 3;
  private static final double SAME_NAME_METRES = 25;

  /** Stands that leave a shared line this far apart are a row, and not one group of stands. */
  private static final double ROW_METRES = 60;

  private static final double LONGEST_CUL_DE_SAC_METRES = 500;

  private final RepairGraph graph;
  private final RepairLog report;
  private final ParkingLines parking;
  private final boolean alwaysLanes;
  private final List<TracedLeadIn> leadIns = new ArrayList<>();
  private final Set<Segment> lanes = new LinkedHashSet<>();
  private final Set<Joint> roots = new LinkedHashSet<>();

  private StandLines(
      ParkingLines parking, boolean alwaysLanes, RepairGraph graph, RepairLog report) {
    this.alwaysLanes = alwaysLanes;
    this.parking = parking;
    this.graph = graph;
    this.report = report;
  }

  static StandLines resolve(Survey survey, RepairGraph graph, RepairLog report) {
    ParkingLines parking = new ParkingLines(survey.standLines(), graph, report);
    StandLines lines = new StandLines(parking, survey.sharedLinesAreTaxilanes(), graph, report);
    lines.trace(new StopPositions(distinct(survey.standPoints(), report), parking, report));
    return lines;
  }

  /** Drops a point that repeats an earlier one. */
  static List<StandPoint> distinct(List<StandPoint> points, RepairLog report) {
    SpatialIndex<StandPoint> index = new SpatialIndex<>();
    List<StandPoint> kept = new ArrayList<>();
    List<StandPoint> namedFirst = new ArrayList<>(points);
    namedFirst.sort(Comparator.comparing(point -> point.name().isEmpty()));
    for (StandPoint point : namedFirst) {
      Point at = point.position();
      if (point.id().isEmpty()
          && index.near(List.of(at), SAME_NAME_METRES).stream()
              .anyMatch(other -> repeats(point, other))) {
        report.skip("repeated stand points");
      } else {
        index.add(point, List.of(at));
        kept.add(point);
      }
    }
    return kept;
  }

  private static boolean repeats(StandPoint point, StandPoint other) {
    double metres = point.position().distanceTo(other.position());
    boolean sameName = point.name().equalsIgnoreCase(other.name());
    // Scenery gives each stand a heading, and often one name to a whole row of small ones.
    boolean mayBeRow = point.name().isEmpty() || point.headingDegrees() != null;
    return metres <= SAME_POINT_METRES && (sameName || point.name().isEmpty())
        || metres <= SAME_NAME_METRES && sameName && !mayBeRow;
  }

  List<TracedLeadIn> leadIns() {
    return leadIns;
  }

  private void trace(StopPositions stops) {
    GraphSearch paths = pathsOut(stops);
    findLanes(stops, paths);
    Set<Joint> onLane = new HashSet<>();
    lanes.forEach(segment -> onLane.addAll(List.of(segment.from, segment.to)));
    Set<ParkingLines.Line> used = new HashSet<>();
    for (StopPositions.Stop stop : stops.onLines) {
      Joint at = stop.joint();

      List<Point> points = new ArrayList<>(List.of(at.position));
      for (Segment segment : paths.back(at)) {
        used.add(parking.lineOf(segment));
        if (points.size() == 1 || !onLane.contains(at)) {
          if (lanes.contains(segment)) {
            break;
          }
          at = segment.other(at);
          points.add(at.position);
        }
      }
      leadIns.add(new TracedLeadIn(stop.stand(), points));
    }
    stops.loose.forEach(point -> leadIns.add(TracedLeadIn.of(point)));
    lanes.forEach(segment -> used.add(parking.lineOf(segment)));
    parking.lines().stream()
        .filter(line -> !used.contains(line))
        .forEach(line -> report.skip("second ways into a stand"));
  }

  /** From where the lines touch a taxiway, or else from their end that comes nearest to one. */
  private GraphSearch pathsOut(StopPositions stops) {
    parking.graph.joints().stream()
        .filter(joint -> parking.isOnTaxiway(joint.position))
        .forEach(roots::add);
    Set<Joint> reached = new HashSet<>(GraphSearch.along(roots, segment -> true).reached());
    Set<Joint> stands =
        stops.onLines.stream().map(StopPositions.Stop::joint).collect(Collectors.toSet());
    for (StopPositions.Stop stop : stops.onLines) {
      if (!reached.contains(stop.joint())) {
        Set<Joint> island = GraphSearch.along(List.of(stop.joint()), segment -> true).reached();
        reached.addAll(island);
        island.stream()
            .filter(joint -> !stands.contains(joint))
            .min(
                Comparator.comparing((Joint joint) -> joint.degree() > 1)
                    .thenComparingDouble(joint -> parking.metresToTaxiway(joint.position)))
            .ifPresent(roots::add);
      }
    }
    return GraphSearch.along(roots, segment -> true);
  }

  private void findLanes(StopPositions stops, GraphSearch paths) {
    Map<ParkingLines.Line, Set<Joint>> entries = new HashMap<>();
    for (StopPositions.Stop stop : stops.onLines) {
      Joint at = stop.joint();
      ParkingLines.Line previous = null;
      for (Segment segment : paths.back(at)) {
        ParkingLines.Line line = parking.lineOf(segment);
        if (previous != null && line != previous) {
          entries.computeIfAbsent(line, key -> new LinkedHashSet<>()).add(at);
        }
        previous = line;
        at = segment.other(at);
      }
    }
    Set<ParkingLines.Line> whole = new HashSet<>();
    for (ParkingLines.Line line : parking.lines()) {
      Set<Joint> joints = entries.getOrDefault(line, Set.of());
      if (stops.spines.contains(line)
          && (alwaysLanes || !line.name().isEmpty() || isPlainlyLane(line))) {
        whole.add(line);
      } else if (servesRow(line, joints) && (alwaysLanes || isPlainlyLane(line))) {
        joints.forEach(joint -> lanes.addAll(paths.back(joint)));
      }
    }
    for (Segment segment : parking.graph.segments()) {
      if (whole.contains(parking.lineOf(segment))) {
        lanes.add(segment);
        lanes.addAll(paths.back(segment.from));
        lanes.addAll(paths.back(segment.to));
      }
    }
  }

  private static boolean servesRow(ParkingLines.Line line, Set<Joint> entries) {
    var along =
        entries.stream()
            .mapToDouble(joint -> line.shape().metresTo(joint.position))
            .summaryStatistics();
    return along.getMax() - along.getMin() >= ROW_METRES;
  }

  private boolean isPlainlyLane(ParkingLines.Line line) {
    return line.shape().lengthMetres() > LONGEST_CUL_DE_SAC_METRES
        || line.ends().stream().allMatch(end -> parking.isOnTaxiway(end.position));
  }

  /** Adds the taxilanes to the taxiways, and joins those that stop short of one. */
  void addLanes(Approaches approaches) {
    Map<Joint, Traits> mouths = new LinkedHashMap<>();
    Set<Segment> added = new HashSet<>();
    Map<ParkingLines.Line, Joint> reported = new LinkedHashMap<>();
    for (Segment segment : lanes) {
      ParkingLines.Line line = parking.lineOf(segment);
      Traits traits = Traits.of(EdgeKind.APRON, "");
      List<Joint> ends = Stream.of(segment.from, segment.to).filter(roots::contains).toList();
      ends.stream()
          .filter(end -> graph.degreeAt(end.position) == 0)
          .forEach(end -> mouths.put(graph.jointAt(end.position), traits));
      added.addAll(graph.addLine(List.of(segment.from.position, segment.to.position), traits));
      reported.putIfAbsent(line, graph.jointAt(segment.from.position));
    }
    reported
        .values()
        .forEach(
            joint ->
                report.repair(
                    "taxilane-found",
                    "Made a taxilane of a parking line that serves several stands",
                    joint));
    mouths.forEach(
        (mouth, traits) -> {
          Polyline lane = Chain.from(mouth, mouth.segments.get(0)).line().reversed();
          Set<Joint> own = GraphSearch.along(List.of(mouth), added::contains).reached();
          approaches
              .from(
                  lane.points(),
                  null,
                  segment -> !own.contains(segment.from) || !own.contains(segment.to))
              .ifPresent(hit -> joinLane(mouth, hit, traits));
        });
  }

  private void joinLane(Joint mouth, SegmentPoint hit, Traits traits) {
    Joint junction = graph.jointOn(hit.segment(), hit.point());
    if (junction != mouth) {
      graph.add(mouth, junction, traits);
    }
    report.repair(
        "gap-closed",
        "Closed a gap of "
            + RepairLog.metres(hit.metres())
            + " between a taxilane and "
            + hit.segment().label(),
        junction);
  }
}
