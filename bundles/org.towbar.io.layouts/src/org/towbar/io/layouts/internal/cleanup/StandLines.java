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

/**
 * Traces each stand's way out along the mapped parking lines. A shared stretch is taken as it is
 * tagged, as part of each lead-in, so the cul-de-sac that it serves takes one aircraft at a time.
 * It becomes a taxilane if it is plainly one, or if the user asks for that.
 */
final class StandLines {
  private static final double SAME_POINT_METRES = 3;
  private static final double SAME_NAME_METRES = 25;

  /** Stands that leave a shared line this far apart are a row, and not one group of stands. */
  private static final double ROW_METRES = 60;

  private static final double LONGEST_CUL_DE_SAC_METRES = 500;

  private final Graph graph;
  private final Report report;
  private final Drawing drawing;
  private final boolean alwaysLanes;
  private final List<LeadIn> leadIns = new ArrayList<>();
  private final Set<Segment> lanes = new LinkedHashSet<>();
  private final Set<Joint> roots = new LinkedHashSet<>();

  private StandLines(Drawing drawing, boolean alwaysLanes, Graph graph, Report report) {
    this.alwaysLanes = alwaysLanes;
    this.drawing = drawing;
    this.graph = graph;
    this.report = report;
  }

  static StandLines resolve(Survey survey, Graph graph, Report report) {
    Drawing drawing = new Drawing(survey.standLines(), graph, report);
    StandLines lines = new StandLines(drawing, survey.sharedLinesAreTaxilanes(), graph, report);
    lines.trace(new Noses(distinct(survey.standPoints(), report), drawing, report));
    return lines;
  }

  /** Drops a point that repeats an earlier one. */
  static List<StandPoint> distinct(List<StandPoint> points, Report report) {
    Grid<StandPoint> grid = new Grid<>();
    List<StandPoint> kept = new ArrayList<>();
    List<StandPoint> namedFirst = new ArrayList<>(points);
    namedFirst.sort(Comparator.comparing(point -> point.name().isEmpty()));
    for (StandPoint point : namedFirst) {
      Point at = point.position();
      if (point.id().isEmpty()
          && grid.near(at, at, SAME_NAME_METRES).stream()
              .anyMatch(other -> repeats(point, other))) {
        report.skip("repeated stand points");
      } else {
        grid.add(point, at, at);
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

  List<LeadIn> leadIns() {
    return leadIns;
  }

  private void trace(Noses noses) {
    Paths paths = pathsOut(noses);
    findLanes(noses, paths);
    Set<Joint> onLane = new HashSet<>();
    lanes.forEach(segment -> onLane.addAll(List.of(segment.from, segment.to)));
    Set<Drawing.Line> used = new HashSet<>();
    for (Noses.Nose nose : noses.onLines) {
      Joint at = nose.joint();

      List<Point> points = new ArrayList<>(List.of(at.position));
      for (Segment segment : paths.back(at)) {
        used.add(drawing.lineOf(segment));
        if (points.size() == 1 || !onLane.contains(at)) {
          if (lanes.contains(segment)) {
            break;
          }
          at = segment.other(at);
          points.add(at.position);
        }
      }
      leadIns.add(new LeadIn(nose.stand(), points));
    }
    noses.loose.forEach(point -> leadIns.add(LeadIn.of(point)));
    lanes.forEach(segment -> used.add(drawing.lineOf(segment)));
    drawing.lines().stream()
        .filter(line -> !used.contains(line))
        .forEach(line -> report.skip("second ways into a stand"));
  }

  /** From where the lines touch a taxiway, or else from their end that comes nearest to one. */
  private Paths pathsOut(Noses noses) {
    drawing.graph.joints().stream()
        .filter(joint -> drawing.isOnTaxiway(joint.position))
        .forEach(roots::add);
    Set<Joint> reached = new HashSet<>(Paths.along(roots, segment -> true).reached());
    Set<Joint> stands = noses.onLines.stream().map(Noses.Nose::joint).collect(Collectors.toSet());
    for (Noses.Nose nose : noses.onLines) {
      if (!reached.contains(nose.joint())) {
        Set<Joint> island = Paths.along(List.of(nose.joint()), segment -> true).reached();
        reached.addAll(island);
        island.stream()
            .filter(joint -> !stands.contains(joint))
            .min(
                Comparator.comparing((Joint joint) -> joint.degree() > 1)
                    .thenComparingDouble(joint -> drawing.metresToTaxiway(joint.position)))
            .ifPresent(roots::add);
      }
    }
    return Paths.along(roots, segment -> true);
  }

  private void findLanes(Noses noses, Paths paths) {
    Map<Drawing.Line, Set<Joint>> entries = new HashMap<>();
    for (Noses.Nose nose : noses.onLines) {
      Joint at = nose.joint();
      Drawing.Line previous = null;
      for (Segment segment : paths.back(at)) {
        Drawing.Line line = drawing.lineOf(segment);
        if (previous != null && line != previous) {
          entries.computeIfAbsent(line, key -> new LinkedHashSet<>()).add(at);
        }
        previous = line;
        at = segment.other(at);
      }
    }
    Set<Drawing.Line> whole = new HashSet<>();
    for (Drawing.Line line : drawing.lines()) {
      Set<Joint> joints = entries.getOrDefault(line, Set.of());
      if (noses.spines.contains(line)
          && (alwaysLanes || !line.name().isEmpty() || isPlainlyLane(line))) {
        whole.add(line);
      } else if (servesRow(line, joints) && (alwaysLanes || isPlainlyLane(line))) {
        joints.forEach(joint -> lanes.addAll(paths.back(joint)));
      }
    }
    for (Segment segment : drawing.graph.segments()) {
      if (whole.contains(drawing.lineOf(segment))) {
        lanes.add(segment);
        lanes.addAll(paths.back(segment.from));
        lanes.addAll(paths.back(segment.to));
      }
    }
  }

  private static boolean servesRow(Drawing.Line line, Set<Joint> entries) {
    var along =
        entries.stream()
            .mapToDouble(joint -> line.shape().metresTo(joint.position))
            .summaryStatistics();
    return along.getMax() - along.getMin() >= ROW_METRES;
  }

  private boolean isPlainlyLane(Drawing.Line line) {
    return line.shape().lengthMetres() > LONGEST_CUL_DE_SAC_METRES
        || line.ends().stream().allMatch(end -> drawing.isOnTaxiway(end.position));
  }

  /** Adds the taxilanes to the taxiways, and joins those that stop short of one. */
  void addLanes(Approaches approaches) {
    Map<Joint, Traits> mouths = new LinkedHashMap<>();
    Set<Segment> added = new HashSet<>();
    Map<Drawing.Line, Joint> reported = new LinkedHashMap<>();
    for (Segment segment : lanes) {
      Drawing.Line line = drawing.lineOf(segment);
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
          Polyline lane = Run.from(mouth, mouth.segments.get(0)).line().reversed();
          Set<Joint> own = Paths.along(List.of(mouth), added::contains).reached();
          approaches
              .from(
                  lane.points(),
                  null,
                  segment -> !own.contains(segment.from) || !own.contains(segment.to))
              .ifPresent(hit -> joinLane(mouth, hit, traits));
        });
  }

  private void joinLane(Joint mouth, Hit hit, Traits traits) {
    Joint junction = graph.jointOn(hit.segment(), hit.point());
    if (junction != mouth) {
      graph.add(mouth, junction, traits);
    }
    report.repair(
        "gap-closed",
        "Closed a gap of "
            + Report.metres(hit.metres())
            + " between a taxilane and "
            + hit.segment().label(),
        junction);
  }
}
