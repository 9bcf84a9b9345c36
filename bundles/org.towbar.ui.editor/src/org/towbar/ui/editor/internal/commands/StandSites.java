package org.towbar.ui.editor.internal.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.towbar.drawing.map.AirportMap;
import org.towbar.model.Edge;
import org.towbar.model.EdgeKind;
import org.towbar.model.Point;

/** Finds where the lead-ins of new stands meet the taxiways. */
public final class StandSites {
  private static final double SHORTEST_LEAD_IN_METRES = 10;
  private static final double LONGEST_LEAD_IN_METRES = 400;
  private static final int MOST_IN_A_ROW = 200;

  /** A lead-in this near a node joins it, where it would otherwise leave a sliver of an edge. */
  private static final double JOIN_METRES = 3;

  private final AirportMap airport;

  public StandSites(AirportMap airport) {
    this.airport = airport;
  }

  /** A stand that is reached from the nearest taxiway. */
  public AddStands.Site at(Point position) {
    return new AddStands.Site(position, nearestTaxiway(position).map(this::tidied));
  }

  /** Evenly spaced stands, but for any that would be on a taxiway. */
  public List<AddStands.Site> row(Point first, Point last, double spacingMetres) {
    return spaced(first, last, spacingMetres).stream().filter(StandSites::isClear).toList();
  }

  private static boolean isClear(AddStands.Site site) {
    return site.taxiway().stream()
        .allMatch(foot -> foot.position().distanceTo(site.position()) >= SHORTEST_LEAD_IN_METRES);
  }

  /** The lead-ins are parallel where the taxiway beside them allows. */
  private List<AddStands.Site> spaced(Point first, Point last, double spacingMetres) {
    double length = first.distanceTo(last);
    if (length < spacingMetres / 2) {
      return List.of(at(first));
    }
    double along = first.bearingTo(last);
    Point middle = first.towards(last, 0.5);
    double side =
        nearestTaxiway(middle)
            .map(
                foot ->
                    Math.signum(
                        Math.sin(Math.toRadians(middle.bearingTo(foot.position()) - along))))
            .orElse(1.0);
    double across = Math.toRadians(along + 90 * side);
    long count = Math.min(MOST_IN_A_ROW, Math.round(length / spacingMetres) + 1);
    List<AddStands.Site> sites = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Point stand = first.towards(last, i * spacingMetres / length);
      Point far =
          stand.plus(
              LONGEST_LEAD_IN_METRES * Math.sin(across), LONGEST_LEAD_IN_METRES * Math.cos(across));
      Optional<Anchor> square =
          Crossings.between(airport.layout(), stand, far).stream()
              .findFirst()
              .filter(hit -> isTaxiway(airport.layout().edge(hit.edgeId())))
              .map(this::tidied);
      AddStands.Site nearest = at(stand);
      double longest =
          2 * nearest.taxiway().map(foot -> foot.position().distanceTo(stand)).orElse(0.0);
      boolean near =
          square.filter(foot -> foot.position().distanceTo(stand) <= longest).isPresent();
      sites.add(near ? new AddStands.Site(stand, square) : nearest);
    }
    return sites;
  }

  private Optional<Anchor.OnEdge> nearestTaxiway(Point position) {
    return airport
        .nearestEdge(position, way -> isTaxiway(way.edge()) ? LONGEST_LEAD_IN_METRES : -1)
        .map(hit -> new Anchor.OnEdge(hit.edge().id(), hit.position()));
  }

  private static boolean isTaxiway(Edge edge) {
    return edge.kind() == EdgeKind.TAXIWAY || edge.kind() == EdgeKind.APRON;
  }

  private Anchor tidied(Anchor.OnEdge anchor) {
    Edge edge = airport.layout().edge(anchor.edgeId());
    return Stream.of(edge.from(), edge.to())
        .map(airport.layout()::node)
        .filter(node -> node.position().distanceTo(anchor.position()) < JOIN_METRES)
        .<Anchor>map(node -> new Anchor.AtNode(node.id(), node.position()))
        .findFirst()
        .orElse(anchor);
  }
}
