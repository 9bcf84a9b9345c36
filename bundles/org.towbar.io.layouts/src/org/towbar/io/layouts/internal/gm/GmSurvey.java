package org.towbar.io.layouts.internal.gm;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.towbar.io.BadInputException;
import org.towbar.io.Imported;
import org.towbar.io.Input;
import org.towbar.io.layouts.internal.cleanup.Cleanup;
import org.towbar.io.layouts.internal.survey.Origins;
import org.towbar.io.layouts.internal.survey.RunwayPiece;
import org.towbar.io.layouts.internal.survey.StandPoint;
import org.towbar.io.layouts.internal.survey.Survey;
import org.towbar.io.layouts.internal.survey.Taxiway;
import org.towbar.io.layouts.internal.survey.Traits;
import org.towbar.model.Edge;
import org.towbar.model.EdgeKind;
import org.towbar.model.Flight;
import org.towbar.model.Layout;
import org.towbar.model.Node;
import org.towbar.model.NodeKind;
import org.towbar.model.Place;
import org.towbar.model.Point;
import org.towbar.model.Scenario;
import org.towbar.solver.Progress;

/**
 * Puts a file of the second dialect through the clean-up. Those files are raw maps: every shape
 * point is a node, a runway is only a row of nodes, and taxiways run through some stands. The ids
 * and lengths that survive are the file's own.
 */
final class GmSurvey {
  private static final double IN_LINE_METRES = 30;

  private GmSurvey() {}

  static Imported clean(Scenario raw, Input input, Progress progress) throws BadInputException {
    Layout layout = raw.layout();
    Survey survey = new Survey(layout.origin().orElse(null));
    Set<String> used = new HashSet<>();
    raw.flights()
        .forEach(
            flight ->
                used.addAll(
                    List.of(flight.origin().reference(), flight.destination().reference())));
    for (Node node : layout.nodes()) {
      boolean gate = node.kind() == NodeKind.STAND;
      if (gate && !used.contains(node.id()) && isFork(node, layout)) {
        survey.skip("gates that are only a fork of a lead-in");
        gate = false;
      }
      if (gate) {
        survey
            .standPoints()
            .add(new StandPoint(node.position(), node.label(), null, null, node.id()));
      } else {
        survey.nodeIds().putIfAbsent(Origins.rounded(node.position()), node.id());
      }
      if (node.kind() == NodeKind.HOLDING_POINT) {
        survey.holdingPoints().put(node.position(), node.name());
      }
    }
    layout.edges().forEach(edge -> add(edge, layout, survey));
    addRunways(layout, survey);
    List<Flight> flights = new ArrayList<>();
    for (Flight flight : raw.flights()) {
      flights.add(
          flight.withMovement(
              flight.type(),
              keep(flight.origin(), layout, survey),
              keep(flight.destination(), layout, survey)));
    }
    Imported cleaned = Cleanup.run(survey, input, raw.name(), raw.credit(), progress);
    return new Imported(
        cleaned.scenario().withFlights(flights), cleaned.notes(), cleaned.skipped());
  }

  private static boolean isFork(Node node, Layout layout) {
    List<Edge> edges = layout.edgesAt(node.id());
    return edges.size() > 2 && edges.stream().anyMatch(edge -> edge.kind() == EdgeKind.LEAD_IN);
  }

  /** Lead-ins go in as taxiways, which keep their lengths; the clean-up finds them again. */
  private static void add(Edge edge, Layout layout, Survey survey) {
    EdgeKind kind = edge.kind() == EdgeKind.RUNWAY ? EdgeKind.RUNWAY : EdgeKind.TAXIWAY;
    String name = edge.kind() == EdgeKind.LEAD_IN ? "" : edge.name();
    Traits traits = new Traits(kind, name, edge.oneWay(), null, null, false);
    survey
        .taxiways()
        .add(new Taxiway(layout.line(edge).points(), traits, edge.id(), layout.lengthMetres(edge)));
  }

  private static Place keep(Place place, Layout layout, Survey survey) {
    Node node = layout.node(place.reference());
    if (node.kind() == NodeKind.STAND) {
      return place;
    }
    survey.keptNodes().add(node.position());
    return Place.node(survey.nodeIds().get(Origins.rounded(node.position())));
  }

  /** Runway nodes belong together if they have one name and lie in one line. */
  private static void addRunways(Layout layout, Survey survey) {
    Map<String, List<Point>> byName = new LinkedHashMap<>();
    for (Node node : layout.nodes()) {
      if (node.kind() == NodeKind.RUNWAY) {
        byName.computeIfAbsent(node.name(), name -> new ArrayList<>()).add(node.position());
      }
    }
    byName.forEach(
        (name, points) -> {
          while (!points.isEmpty()) {
            List<Point> row = longestRow(points);
            points.removeAll(row);
            survey.runways().add(new RunwayPiece(RunwayPiece.Role.CENTRE_LINE, row, name, null));
          }
        });
  }

  /** The most points that lie in one line with the outermost one, in order from it. */
  private static List<Point> longestRow(List<Point> points) {
    Point start = Collections.max(points, Comparator.comparingDouble(points.get(0)::distanceTo));
    List<Point> best = List.of();
    for (Point end : points) {
      List<Point> row =
          points.stream()
              .filter(point -> point.nearestOn(start, end).distanceTo(point) <= IN_LINE_METRES)
              .toList();
      best = row.size() > best.size() ? row : best;
    }
    return best.stream().sorted(Comparator.comparingDouble(start::distanceTo)).toList();
  }
}
