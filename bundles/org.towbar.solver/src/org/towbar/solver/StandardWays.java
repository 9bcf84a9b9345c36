package org.towbar.solver;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.towbar.model.FlightType;
import org.towbar.model.Layout;
import org.towbar.model.Network;
import org.towbar.model.NodeKind;
import org.towbar.model.Point;
import org.towbar.model.PreferredDirection;
import org.towbar.model.Rule;
import org.towbar.model.RunwayEnd;
import org.towbar.model.RunwaySettings;
import org.towbar.model.Settings;
import org.towbar.model.SpatialIndex;
import org.towbar.model.StandardRoute;
import org.towbar.model.TaxiProcedures;
import org.towbar.model.TaxiSettings;
import org.towbar.model.Vertex;

/** Works out each flight's {@link Preferences}, and shares them among like flights. Thread-safe. */
final class StandardWays {

  /** A route serves its stands however they push back, so all within this reach is part of it. */
  private static final double APRON_METRES = 200;

  private final Network network;
  private final Graph graph;
  private final Layout layout;
  private final TaxiProcedures procedures;
  private final BitSet ontoRunway = new BitSet();
  private final int crossingMs;
  private final int leavingMs;
  private final Preferences crossingsOnly;
  private final Map<Key, Preferences> known = new ConcurrentHashMap<>();

  /** The route is an index, or -1 for none. */
  private record Key(String runwayEnd, int route) {}

  StandardWays(
      Network network, Graph graph, Layout layout, Settings settings, TaxiProcedures procedures) {
    this.network = network;
    this.graph = graph;
    this.layout = layout;
    this.procedures = settings.follows(Rule.STANDARD_ROUTES) ? procedures : TaxiProcedures.NONE;
    crossingMs =
        settings.follows(Rule.RUNWAY_MODEL) ? (int) settings.ms(RunwaySettings.CROSSING_COST) : 0;
    leavingMs = (int) settings.ms(TaxiSettings.LEAVING_COST);
    for (int arc = 0; crossingMs > 0 && arc < graph.arcCount(); arc++) {
      ontoRunway.set(
          arc,
          !network
              .vertex(graph.tail(arc))
              .runways()
              .containsAll(network.vertex(graph.head(arc)).runways()));
    }
    crossingsOnly =
        crossingMs == 0
            ? Preferences.NONE
            : new Preferences(ontoRunway, crossingMs, new BitSet(), 0);
  }

  Preferences of(Task task) {
    if (procedures.directions().isEmpty() && procedures.routes().isEmpty()) {
      return crossingsOnly;
    }
    String stand =
        network.vertex(task.type() == FlightType.ARRIVAL ? task.destination() : task.origin()).id();
    int route =
        IntStream.range(0, procedures.routes().size())
            .filter(
                index ->
                    procedures.routes().get(index).serves(task.type(), task.runwayEnd(), stand))
            .findFirst()
            .orElse(-1);
    return known.computeIfAbsent(
        new Key(task.runwayEnd(), route),
        key -> new Preferences(ontoRunway, crossingMs, offStandard(key), leavingMs));
  }

  private BitSet offStandard(Key key) {
    Map<String, Boolean> forwardsByEdge = new HashMap<>();
    for (PreferredDirection direction : procedures.directions()) {
      if (direction.holdsFor(key.runwayEnd())) {
        forwardsByEdge.put(direction.edgeId(), direction.forwards());
      }
    }
    BitSet against = new BitSet();
    for (int link = 0; link < network.links().size(); link++) {
      Boolean forwards = forwardsByEdge.get(network.link(link).edgeIds().get(0));
      if (forwards != null && !network.isLeadIn(link)) {
        against.set(2 * link + (forwards ? 1 : 0));
      }
    }
    BitSet on =
        key.route() < 0 ? new BitSet() : arcsOf(procedures.routes().get(key.route()), against);
    if (on.isEmpty()) {
      return against;
    }
    on.flip(0, graph.arcCount());
    return on;
  }

  /**
   * The route itself, the ways between it and its stands and runway, and the stands' surroundings.
   */
  private BitSet arcsOf(StandardRoute route, BitSet against) {
    List<Integer> vias =
        route.viaNodeIds().stream()
            .flatMap(id -> vertices(vertex -> vertex.id().equals(id)).stream())
            .toList();
    BitSet arcs = new BitSet();
    if (vias.isEmpty()) {
      return arcs;
    }
    String runway = layout.places().runwayEnd(route.runwayEnd()).map(RunwayEnd::runway).orElse("");
    List<Integer> onRunway = vertices(vertex -> vertex.runways().contains(runway));
    List<Integer> stands =
        vertices(
            vertex ->
                vertex.kind() == NodeKind.STAND
                    && route.serves(route.type(), route.runwayEnd(), vertex.id()));
    boolean lands = route.type() == FlightType.ARRIVAL;
    Preferences withFlow = new Preferences(ontoRunway, crossingMs, against, leavingMs);
    List<Integer> from = lands ? onRunway : stands;
    for (int via : vias) {
      join(from, via, withFlow, arcs);
      from = List.of(via);
    }
    for (int last : lands ? stands : onRunway) {
      join(from, last, withFlow, arcs);
    }
    SpatialIndex<Integer> apron = new SpatialIndex<>();
    stands.forEach(stand -> apron.add(stand, List.of(network.vertex(stand).position())));
    for (int arc = 0; arc < graph.arcCount(); arc++) {
      Point head = network.vertex(graph.head(arc)).position();
      if (!against.get(arc)
          && (network.isInStrip(graph.link(arc))
              || apron.near(List.of(head), APRON_METRES).stream()
                  .anyMatch(
                      stand -> network.vertex(stand).position().distanceTo(head) < APRON_METRES))) {
        arcs.set(arc);
      }
    }
    return arcs;
  }

  private void join(List<Integer> origins, int destination, Preferences preferences, BitSet arcs) {
    Distances distances =
        new Distances(graph, Target.vertex(destination), new BitSet(), preferences);
    for (int origin : origins) {
      for (int arc = distances.firstArc(origin);
          arc >= 0;
          arc = distances.afterArc(arc) == 0 ? -1 : graph.turnArc(distances.bestTurn(arc))) {
        arcs.set(arc);
      }
    }
  }

  private List<Integer> vertices(Predicate<Vertex> wanted) {
    return IntStream.range(0, graph.vertexCount())
        .filter(vertex -> wanted.test(network.vertex(vertex)))
        .boxed()
        .toList();
  }
}
