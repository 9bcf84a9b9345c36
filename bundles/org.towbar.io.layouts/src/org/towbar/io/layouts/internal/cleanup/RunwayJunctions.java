package org.towbar.io.layouts.internal.cleanup;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.towbar.io.layouts.internal.survey.Traits;
import org.towbar.model.EdgeKind;
import org.towbar.model.NodeKind;
import org.towbar.model.Point;

/** Lays each runway into the graph as one line, with a node wherever a taxiway meets it. */
final class RunwayJunctions {
  private static final double ON_CENTRE_LINE_METRES = 1.5;

  /** How far beyond its ends a source may route along a runway. */
  private static final double OVERRUN_METRES = 300;

  private RunwayJunctions() {}

  /** Returns the two ends of each runway. */
  static List<List<Joint>> lay(List<AssembledRunway> axes, RepairGraph graph, RepairLog report) {
    List<List<Joint>> spines = new ArrayList<>();
    for (AssembledRunway axis : axes) {
      spines.add(spine(axis, graph));
    }
    spines.forEach(spine -> removeTaxiwaysAlong(spine, graph));
    for (Segment segment : graph.segments()) {
      if (segment.isRunway()) {
        // Scenery authors also mark the curve off a runway as runway.
        segment.traits =
            new Traits(EdgeKind.TAXIWAY, "", segment.traits.oneWay(), null, null, false);
      }
    }
    List<List<Joint>> ends = new ArrayList<>();
    for (int i = 0; i < axes.size(); i++) {
      AssembledRunway axis = axes.get(i);
      List<Joint> spine = spines.get(i);
      Traits traits = new Traits(EdgeKind.RUNWAY, axis.name, false, axis.widthMetres, null, false);
      spine.forEach(joint -> joint.kind = NodeKind.RUNWAY);
      for (int j = 1; j < spine.size(); j++) {
        addWithCrossings(spine.get(j - 1), spine.get(j), traits, graph, report);
      }
      ends.add(List.of(spine.get(0), spine.get(spine.size() - 1)));
    }
    return ends;
  }

  private static List<Joint> spine(AssembledRunway axis, RepairGraph graph) {
    Set<Joint> joints = new LinkedHashSet<>();
    for (Point point : axis.points) {
      if (graph.degreeAt(point) > 0) {
        joints.add(graph.jointAt(point));
      }
    }
    for (Segment segment : graph.near(axis.start, axis.end, axis.halfWidthMetres())) {
      double beside = segment.isRunway() ? axis.halfWidthMetres() : ON_CENTRE_LINE_METRES;
      double beyond = segment.isRunway() ? OVERRUN_METRES : ON_CENTRE_LINE_METRES;
      for (Joint joint : List.of(segment.from, segment.to)) {
        if (axis.beside(joint.position) <= beside
            && axis.beyond(joint.position) <= beyond
            && !segment.traits.gradeSeparated()) {
          joints.add(joint);
        }
      }
    }
    List<Joint> spine = new ArrayList<>(joints);
    spine.sort(Comparator.comparingDouble(joint -> axis.along(joint.position)));

    if (spine.isEmpty() || axis.along(spine.get(0).position) > ON_CENTRE_LINE_METRES) {
      spine.add(0, graph.jointAt(axis.start));
    }
    if (axis.along(spine.get(spine.size() - 1).position) < axis.metres() - ON_CENTRE_LINE_METRES) {
      spine.add(graph.jointAt(axis.end));
    }
    return spine;
  }

  /** A line that runs along the centre line would let aircraft taxi on the runway. */
  private static void removeTaxiwaysAlong(List<Joint> spine, RepairGraph graph) {
    Set<Joint> members = new HashSet<>(spine);
    for (Joint joint : spine) {
      for (Segment segment : List.copyOf(joint.segments)) {
        if (members.contains(segment.other(joint))) {
          graph.remove(segment);
        }
      }
    }
  }

  private static void addWithCrossings(
      Joint from, Joint to, Traits traits, RepairGraph graph, RepairLog report) {
    Set<Segment> seen = new HashSet<>(to.segments);
    Joint at = from;
    while (true) {
      seen.addAll(at.segments);
      Optional<SegmentPoint> hit =
          graph.firstCrossing(
              at.position,
              to.position,
              other -> !seen.contains(other) && !other.traits.gradeSeparated());
      if (hit.isEmpty()) {
        break;
      }
      Segment crossed = hit.get().segment();
      seen.add(crossed);
      Point point = hit.get().point();
      Joint junction = graph.jointAt(point);
      if (point.distanceTo(at.position) < ON_CENTRE_LINE_METRES) {
        junction = at;
      } else if (point.distanceTo(to.position) < ON_CENTRE_LINE_METRES) {
        junction = to;
      }
      graph.reroute(crossed, junction);
      junction.kind = NodeKind.RUNWAY;
      seen.addAll(junction.segments);
      if (junction != at && junction != to) {
        graph.add(at, junction, traits);
        at = junction;
      }
      if (!crossed.isRunway()) {
        report.repair(
            "runway-crossing",
            "Added a junction where " + crossed.label() + " crosses runway " + traits.name(),
            junction);
      }
    }
    graph.add(at, to, traits);
  }
}
