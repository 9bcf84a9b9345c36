package org.towbar.solver;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import org.eclipse.jdt.annotation.Nullable;
import org.towbar.model.FlightType;
import org.towbar.model.Layout;
import org.towbar.model.Network;
import org.towbar.model.Rule;
import org.towbar.model.RunwayEnd;
import org.towbar.model.RunwaySettings;
import org.towbar.model.Settings;
import org.towbar.model.StandardRoute;
import org.towbar.model.TaxiProcedures;
import org.towbar.model.TaxiSettings;
import org.towbar.model.Vertex;
import org.towbar.model.WingspanCode;
import org.towbar.solver.runway.RunwayModel;

/** Works out each flight's {@link RouteCosts}, and shares them among like flights. Thread-safe. */
final class StandardWays {

  private final Network network;
  private final Graph graph;
  private final Layout layout;
  private final TaxiProcedures procedures;
  private final BiFunction<Integer, WingspanCode, List<Opening>> pushbacks;
  private final Map<String, Integer> vertexById = new HashMap<>();
  private final BitSet ontoRunway = new BitSet();
  private final BitSet inStrips = new BitSet();
  private final int crossingMs;
  private final int leavingMs;
  private final RouteCosts timeAlone;
  private final RouteCosts crossingsOnly;
  private final Map<String, Flow> flows = new ConcurrentHashMap<>();
  private final DistanceCache tables;
  private final Map<RouteTo, RouteCosts> routed = new ConcurrentHashMap<>();

  /** The arcs against the preferred directions of a runway end, and what follows from them. */
  private record Flow(BitSet against, RouteCosts costs) {}

  private record RouteTo(int route, int stand, Target target) {}

  StandardWays(
      Network network,
      Graph graph,
      Layout layout,
      Settings settings,
      TaxiProcedures procedures,
      BiFunction<Integer, WingspanCode, List<Opening>> pushbacks) {
    this.network = network;
    this.graph = graph;
    this.layout = layout;
    this.procedures = settings.follows(Rule.STANDARD_ROUTES) ? procedures : TaxiProcedures.NONE;
    this.pushbacks = pushbacks;
    boolean scheduled = RunwayModel.of(settings).plansMovements();
    crossingMs = scheduled ? (int) settings.ms(RunwaySettings.CROSSING_COST) : 0;
    leavingMs = (int) settings.ms(TaxiSettings.LEAVING_COST);
    for (int arc = 0; crossingMs > 0 && arc < graph.arcCount(); arc++) {
      ontoRunway.set(
          arc,
          !network
              .vertex(graph.tail(arc))
              .runways()
              .containsAll(network.vertex(graph.head(arc)).runways()));
    }
    // After a pushback along a path or a turn off the runway, the way on depends on the direction
    // faced.
    timeAlone =
        scheduled || settings.follows(Rule.PUSHBACK_PATHS)
            ? RouteCosts.NONE_BY_ARC
            : RouteCosts.NONE;
    crossingsOnly = crossingMs == 0 ? timeAlone : avoiding(List.of());
    tables = new DistanceCache(network, false);
    for (int arc = 0; !this.procedures.routes().isEmpty() && arc < graph.arcCount(); arc++) {
      inStrips.set(arc, network.isInStrip(graph.link(arc)));
      vertexById.put(network.vertex(graph.head(arc)).id(), graph.head(arc));
    }
  }

  RouteCosts timeAlone() {
    return timeAlone;
  }

  RouteCosts of(Task task, Target target) {
    if (procedures.directions().isEmpty() && procedures.routes().isEmpty()) {
      return crossingsOnly;
    }
    int stand = task.type() == FlightType.ARRIVAL ? task.destination() : task.origin();
    for (int route = 0; route < procedures.routes().size(); route++) {
      if (procedures
          .routes()
          .get(route)
          .serves(task.type(), task.runwayEnd(), network.vertex(stand).id())) {
        return routed.computeIfAbsent(new RouteTo(route, stand, target), this::keepingTo);
      }
    }
    return flow(task.runwayEnd()).costs();
  }

  private RouteCosts avoiding(List<BitSet> arcs) {
    return new RouteCosts(ontoRunway, crossingMs, arcs, leavingMs);
  }

  private Flow flow(String runwayEnd) {
    return flows.computeIfAbsent(
        runwayEnd,
        end -> {
          Map<String, Boolean> forwardsByEdge = procedures.forwardsFor(end);
          BitSet against = new BitSet();
          for (int link = 0; link < network.links().size(); link++) {
            @Nullable Boolean forwards = forwardsByEdge.get(network.link(link).edgeIds().get(0));
            if (forwards != null && !network.isLeadIn(link)) {
              against.set(2 * link + (forwards ? 1 : 0));
            }
          }
          return new Flow(against, avoiding(List.of(against)));
        });
  }

  /** A route overrules the directions along it. One that cannot be taxied is passed over. */
  private RouteCosts keepingTo(RouteTo key) {
    StandardRoute route = procedures.routes().get(key.route());
    Flow flow = flow(route.runwayEnd());
    List<Integer> vias =
        route.viaNodeIds().stream().filter(vertexById::containsKey).map(vertexById::get).toList();
    BitSet on =
        new RouteArcs(
                graph,
                vias,
                key.target(),
                target -> tables.to(graph, target, WingspanCode.A, flow.costs()))
            .from(route.type() == FlightType.ARRIVAL ? offRunway(route) : offStand(key.stand()));
    if (vias.isEmpty() || on.isEmpty()) {
      return flow.costs();
    }
    BitSet off = new BitSet();
    off.set(0, graph.arcCount());
    off.andNot(on);
    // The runway model chooses how to enter and leave a runway.
    off.andNot(inStrips);
    BitSet against = (BitSet) flow.against().clone();
    against.andNot(on);
    return avoiding(List.of(off, against));
  }

  private List<Integer> offRunway(StandardRoute route) {
    String runway = layout.places().runwayEnd(route.runwayEnd()).map(RunwayEnd::runway).orElse("");
    List<Opening> openings = new ArrayList<>();
    for (int index = 0; index < graph.vertexCount(); index++) {
      Vertex vertex = network.vertex(index);
      if (vertex.runways().contains(runway) || vertex.strips().contains(runway)) {
        openings.addAll(Opening.plain(graph, index, 0, 0));
      }
    }
    return openings.stream().map(Opening::lastArc).toList();
  }

  /** The arcs on which an aircraft of any size may move off. */
  private List<Integer> offStand(int stand) {
    List<Opening> openings = Opening.plain(graph, stand, 0, 0);
    for (WingspanCode code : WingspanCode.values()) {
      openings.addAll(pushbacks.apply(stand, code));
    }
    return openings.stream().map(Opening::lastArc).distinct().toList();
  }
}
