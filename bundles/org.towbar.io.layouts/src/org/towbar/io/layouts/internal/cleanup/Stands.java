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
final class Stands {
  static final Traits LEAD_IN = Traits.of(EdgeKind.LEAD_IN, "");

  /** A lead-in needs some length before it can end, and a gap under this is not worth a note. */
  static final double SHORTEST_METRES = 3;

  private static final double ASIDE_METRES = 15;

  private final Graph graph;
  private final Approaches approaches;
  private final Report report;

  private Stands(Graph graph, Approaches approaches, Report report) {
    this.graph = graph;
    this.approaches = approaches;
    this.report = report;
  }

  static List<Joint> join(List<LeadIn> leadIns, Graph graph, Approaches approaches, Report report) {
    Stands joiner = new Stands(graph, approaches, report);
    List<String> ids = StandIds.of(leadIns.stream().map(LeadIn::stand).toList(), report);
    List<Joint> stands = new ArrayList<>();
    for (int i = 0; i < leadIns.size(); i++) {
      stands.add(joiner.join(leadIns.get(i), ids.get(i)));
    }

    return stands;
  }

  private Joint join(LeadIn leadIn, String id) {
    List<Point> points = new ArrayList<>(leadIn.points());
    boolean drawnToNode = points.size() > 1 && graph.degreeAt(Geometry.last(points)) > 0;
    Optional<Hit> hit = drawnToNode ? Optional.empty() : findTaxiway(points, leadIn.stand());
    Joint junction = drawnToNode ? graph.jointAt(Geometry.last(points)) : null;
    if (hit.isPresent()) {
      junction = graph.jointOn(hit.get().segment(), hit.get().point());
    }
    if (points.size() > 1
        && (junction == null
            || Geometry.last(points).distanceTo(junction.position) < SHORTEST_METRES)) {
      Point tail = points.remove(points.size() - 1);
      junction = junction == null ? new Joint(tail) : junction;
    }
    boolean onTaxiway =
        junction != null
            && junction.degree() > 1
            && points.size() == 1
            && points.get(0).distanceTo(junction.position) < SHORTEST_METRES;
    Joint stand = graph.addStand(onTaxiway && junction != null ? aside(junction) : points.get(0));
    stand.id = id;
    stand.name = leadIn.stand().name();
    stand.largestCode = leadIn.stand().largestCode();
    Joint at = stand;
    for (Point point : points.subList(1, points.size())) {
      at = graph.add(at, new Joint(Origins.rounded(point)), LEAD_IN).to;
    }
    if (junction != null) {
      graph.add(at, junction, LEAD_IN);
    }
    if (onTaxiway) {
      report.repair(
          "stand-moved",
          "Moved stand " + stand.label() + " off the taxiway that runs through it",
          stand);
    } else if (hit.isPresent() && (hit.get().metres() > 0 || leadIn.points().size() > 1)) {
      String gap =
          hit.get().metres() < SHORTEST_METRES
              ? ""
              : ", " + Report.metres(hit.get().metres()) + " away";
      report.repair(
          "stand-joined",
          "Joined stand " + stand.label() + " to " + hit.get().segment().label() + gap,
          stand);
    } else if (hit.isEmpty() && !drawnToNode) {
      report.warn(
          "stand-loose",
          "Stand "
              + stand.label()
              + " has no taxiway within "
              + Report.metres(Approaches.FARTHEST_METRES)
              + " that it can reach without crossing a runway or a terminal",
          stand);
    }
    return stand;
  }

  /** Also cuts the points short if they overshoot a taxiway. */
  private Optional<Hit> findTaxiway(List<Point> points, StandPoint stand) {
    Point nose = points.get(0);
    for (int i = 1; i < points.size(); i++) {
      Optional<Hit> crossing =
          graph
              .firstCrossing(points.get(i - 1), points.get(i), Segment::isTaxiway)
              .filter(hit -> hit.point().distanceTo(nose) > ASIDE_METRES);
      if (crossing.isPresent()) {
        points.subList(i, points.size()).clear();
        return Optional.of(new Hit(crossing.get().segment(), crossing.get().point(), 0));
      }
    }
    return approaches.forStand(points, stand.headingDegrees());
  }

  private static Point aside(Joint junction) {
    Point along = junction.segments.get(0).other(junction).position;
    return Geometry.ahead(junction.position, junction.position.bearingTo(along) + 90, ASIDE_METRES);
  }
}
