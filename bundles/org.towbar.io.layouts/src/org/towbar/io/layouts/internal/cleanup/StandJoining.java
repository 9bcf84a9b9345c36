package org.towbar.io.layouts.internal.cleanup;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.towbar.io.layouts.internal.survey.Origins;
import org.towbar.io.layouts.internal.survey.StandPoint;
import org.towbar.io.layouts.internal.survey.Traits;
import org.towbar.model.EdgeKind;
import org.towbar.model.Point;

/** Adds the stands to the graph, each a dead end with one lead-in that ends on a taxiway. */
final class StandJoining {
  static final Traits LEAD_IN = Traits.of(EdgeKind.LEAD_IN, "");

  /** A lead-in needs some length before it can end, and a gap under this is not worth a note. */
  static final double SHORTEST_METRES = 3;

  private static final double ROUNDING_METRES = 0.02;
  private static final double ASIDE_METRES = 15;

  private final RepairGraph graph;
  private final Approaches approaches;
  private final RepairLog report;

  private StandJoining(RepairGraph graph, Approaches approaches, RepairLog report) {
    this.graph = graph;
    this.approaches = approaches;
    this.report = report;
  }

  static List<Joint> join(
      List<TracedLeadIn> leadIns, RepairGraph graph, Approaches approaches, RepairLog report) {
    StandJoining joiner = new StandJoining(graph, approaches, report);
    List<String> ids = StandIds.of(leadIns.stream().map(TracedLeadIn::stand).toList(), report);
    List<Joint> stands = new ArrayList<>();
    for (int i = 0; i < leadIns.size(); i++) {
      stands.add(joiner.join(leadIns.get(i), ids.get(i)));
    }

    for (Joint stand : stands) {
      if (stand.degree() == 1) {
        Spurs.takeOver(stand, graph, report);
        joiner.moveOffTaxiway(stand);
      }
    }
    return stands;
  }

  private Joint join(TracedLeadIn leadIn, String id) {
    Joint stand = graph.addStand(leadIn.position());
    stand.id = id;
    stand.name = leadIn.stand().name();
    stand.largestCode = leadIn.stand().largestCode();
    List<Point> points = new ArrayList<>(leadIn.points());
    if (points.size() > 1 && graph.degreeAt(points.get(points.size() - 1)) > 0) {
      addLeadIn(stand, points, graph.jointAt(points.get(points.size() - 1)));
      return stand;
    }
    Optional<SegmentPoint> found = findTaxiway(points, leadIn.stand());
    if (found.isEmpty()) {
      if (points.size() > 1) {
        addLeadIn(stand, points, new Joint(points.get(points.size() - 1)));
      }
      report.warn(
          "stand-loose",
          "Stand "
              + stand.label()
              + " has no taxiway within "
              + RepairLog.metres(Approaches.FARTHEST_METRES)
              + " that it can reach without crossing a runway or a terminal",
          stand);
      return stand;
    }
    SegmentPoint hit = found.get();
    addLeadIn(stand, points, graph.jointOn(hit.segment(), hit.point()));
    if (hit.metres() > ROUNDING_METRES || leadIn.points().size() > 1) {
      String gap =
          hit.metres() < SHORTEST_METRES ? "" : ", " + RepairLog.metres(hit.metres()) + " away";
      report.repair(
          "stand-joined",
          "Joined stand " + stand.label() + " to " + hit.segment().label() + gap,
          stand);
    }
    return stand;
  }

  /** Its bends are joints of its own, since lead-ins may overlap but never meet. */
  private void addLeadIn(Joint stand, List<Point> points, Joint junction) {
    boolean arrives = points.get(points.size() - 1).distanceTo(junction.position) < SHORTEST_METRES;
    Joint at = stand;
    for (int i = 1; i < points.size() - (arrives ? 1 : 0); i++) {
      at = graph.add(at, new Joint(Origins.rounded(points.get(i))), LEAD_IN).to;
    }
    graph.add(at, junction, LEAD_IN);
  }

  /** Also cuts the points short if they overshoot a taxiway. */
  private Optional<SegmentPoint> findTaxiway(List<Point> points, StandPoint stand) {
    Point nose = points.get(0);
    for (int i = 1; i < points.size(); i++) {
      Optional<SegmentPoint> crossing =
          graph
              .firstCrossing(points.get(i - 1), points.get(i), Segment::isTaxiway)
              .filter(hit -> hit.point().distanceTo(nose) > ASIDE_METRES);
      if (crossing.isPresent()) {
        points.subList(i, points.size()).clear();
        return Optional.of(new SegmentPoint(crossing.get().segment(), crossing.get().point(), 0));
      }
    }
    return approaches.forStand(points, stand.headingDegrees());
  }

  /** No route passes through a stand, so one that lies on a taxiway would cut it. */
  private void moveOffTaxiway(Joint stand) {
    Chain leadIn = Spurs.leadIn(stand);
    Joint junction = leadIn.end();
    if (leadIn.metres() < SHORTEST_METRES) {
      Point along = junction.segments.get(0).other(junction).position;
      leadIn.segments().forEach(graph::remove);
      stand.position =
          Origins.rounded(
              junction.position.ahead(junction.position.bearingTo(along) + 90, ASIDE_METRES));
      graph.add(stand, junction, LEAD_IN);
      report.repair(
          "stand-moved",
          "Moved stand " + stand.label() + " off the taxiway that runs through it",
          stand);
    }
  }
}
