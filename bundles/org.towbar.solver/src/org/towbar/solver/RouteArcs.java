package org.towbar.solver;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Finds the arcs of a standard route: the best way that passes its vertices in order, with no turn
 * at one of them that an aircraft could not make. Not thread-safe.
 */
final class RouteArcs {

  private final Graph graph;
  private final List<Integer> vias;
  private final Target destination;
  private final Function<Target, Distances> tables;
  private final Map<Place, Leg> legs = new HashMap<>();

  /** The end of an arc, with so many of the route's vertices passed. */
  private record Place(int arc, int passed) {}

  /** The table that leads to the next vertex, and the time and cost of all the rest of the way. */
  private record Leg(Distances table, long restMs) {}

  RouteArcs(
      Graph graph, List<Integer> vias, Target destination, Function<Target, Distances> tables) {
    this.graph = graph;
    this.vias = vias;
    this.destination = destination;
    this.tables = tables;
  }

  /**
   * The way from the best of some first arcs, and the ways by which the others join it. It is empty
   * if the route cannot be taxied.
   */
  BitSet from(List<Integer> firstArcs) {
    BitSet arcs = new BitSet();
    int best = -1;
    long bestMs = Distances.UNREACHABLE;
    for (int first : firstArcs) {
      long ms = leg(first, 0).restMs();
      best = ms < bestMs ? first : best;
      bestMs = Math.min(bestMs, ms);
    }
    if (best < 0) {
      return arcs;
    }
    BitSet laterVertices = new BitSet();
    int at = best;
    for (int passed = 0; passed <= vias.size(); passed++) {
      List<Integer> way = follow(at, leg(at, passed).table());
      way.forEach(arcs::set);
      if (passed > 0) {
        way.stream().skip(1).map(graph::head).forEach(laterVertices::set);
      }
      at = way.get(way.size() - 1);
    }
    Distances toFirstVia = leg(best, 0).table();
    for (int first : firstArcs) {
      List<Integer> way = follow(first, toFirstVia);
      // A way that touched the route farther on would be a short cut past its vertices.
      if (way.stream().map(graph::head).noneMatch(laterVertices::get)) {
        way.forEach(arcs::set);
      }
    }
    return arcs;
  }

  private Leg leg(int arc, int passed) {
    @Nullable Leg known = legs.get(new Place(arc, passed));
    if (known != null) {
      return known;
    }
    Distances last = tables.apply(destination);
    Leg best = new Leg(last, passed == vias.size() ? totalMs(last, arc) : Distances.UNREACHABLE);
    for (int into :
        passed == vias.size() ? List.<Integer>of() : graph.entering().items(vias.get(passed))) {
      Distances table = tables.apply(Target.arcs(List.of(into)));
      long ms = totalMs(table, arc) + leg(into, passed + 1).restMs();
      best = ms < best.restMs() ? new Leg(table, ms) : best;
    }
    legs.put(new Place(arc, passed), best);
    return best;
  }

  private static long totalMs(Distances table, int arc) {
    return (long) table.afterArc(arc) + table.costAfterArc(arc);
  }

  /** An arc and those that follow it on the best way; none if there is no way. */
  private List<Integer> follow(int first, Distances table) {
    List<Integer> way = new ArrayList<>();
    for (int arc = first; table.afterArc(first) < Distances.UNREACHABLE; ) {
      way.add(arc);
      if (table.afterArc(arc) == 0) {
        break;
      }
      arc = graph.turnArc(table.bestTurn(arc));
    }
    return way;
  }
}
