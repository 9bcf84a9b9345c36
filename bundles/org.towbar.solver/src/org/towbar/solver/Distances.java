package org.towbar.solver;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * The unimpeded time from everywhere to one destination, for one size of aircraft. Under the
 * operating rules a route has costs besides its time, such as for crossing a runway; the time is
 * then that of the route with the least time and cost together. Immutable.
 */
public final class Distances {

  /** Stands for no route. It is about 23 days, and a route longer than that counts as none. */
  public static final int UNREACHABLE = 2_000_000_000;

  private final Graph graph;
  private final Target target;
  private final int destination;
  private final BitSet barredLinks;
  private final RouteCosts costs;
  private final boolean byArc;

  /** By arc where turns matter; otherwise by vertex, which is less than half the work. */
  private final int[] remainingMs;

  /** The same with the costs added. Where there are none, it is the same array. */
  private final int[] totalMs;

  Distances(Graph graph, Target target, BitSet barredLinks, RouteCosts costs) {
    this.graph = graph;
    this.target = target;
    destination = target.vertex();
    this.barredLinks = barredLinks;
    this.costs = costs;
    byArc = graph.turnsMatter() || destination < 0 || costs != RouteCosts.NONE;
    remainingMs = new int[byArc ? graph.arcCount() : graph.vertexCount()];
    Arrays.fill(remainingMs, UNREACHABLE);
    totalMs = costs == RouteCosts.NONE ? remainingMs : remainingMs.clone();
    if (byArc) {
      searchArcs(target.lastArcs(graph));
    } else {
      searchVertices();
    }
  }

  private void searchVertices() {
    Buckets entering = graph.entering();
    LongHeap open = new LongHeap();
    improve(open, destination, 0);
    while (!open.isEmpty()) {
      long entry = open.pop();
      int vertex = (int) entry;
      long ms = entry >> Integer.SIZE;
      for (int i = entering.start(vertex);
          ms == remainingMs[vertex] && i < entering.start(vertex + 1);
          i++) {
        int arc = entering.item(i);
        if (!graph.isStand(graph.tail(arc)) && !barredLinks.get(graph.link(arc))) {
          improve(open, graph.tail(arc), ms + graph.ms(arc));
        }
      }
    }
  }

  private void searchArcs(List<Integer> lastArcs) {
    Buckets turnsOnto = graph.turnsOnto();
    LongHeap open = new LongHeap();
    for (int arc : lastArcs) {
      improve(open, arc, 0);
      remainingMs[arc] = 0;
    }
    while (!open.isEmpty()) {
      long entry = open.pop();
      int arc = (int) entry;
      long ms = entry >> Integer.SIZE;
      if (ms > totalMs[arc] || barredLinks.get(graph.link(arc))) {
        continue;
      }
      for (int i = turnsOnto.start(arc); i < turnsOnto.start(arc + 1); i++) {
        int turn = turnsOnto.item(i);
        int before = graph.turnFrom(turn);
        long stepMs = (long) graph.ms(arc) + graph.turnMs(turn);
        if (improve(open, before, ms + stepMs + costs.turnCostMs(before, arc))) {
          remainingMs[before] = (int) (remainingMs[arc] + stepMs);
        }
      }
    }
  }

  private boolean improve(LongHeap open, int index, long ms) {
    if (ms >= totalMs[index]) {
      return false;
    }
    totalMs[index] = (int) ms;
    open.push(ms << Integer.SIZE | index);
    return true;
  }

  /** The least time from the end of an arc; {@link #UNREACHABLE} too if the arc is barred. */
  public int afterArc(int arc) {
    return barredLinks.get(graph.link(arc))
        ? UNREACHABLE
        : remainingMs[byArc ? arc : graph.head(arc)];
  }

  /** The costs besides time that lie on the best route from the end of an arc. */
  public int costAfterArc(int arc) {
    return byArc ? totalMs[arc] - remainingMs[arc] : 0;
  }

  /** The cost besides time of going from one arc on to the next. */
  public int turnCostMs(int from, int onto) {
    return costs.turnCostMs(from, onto);
  }

  /** The same for an opening that ends with an arc. */
  int startCostMs(int arc) {
    return costs.startCostMs(arc);
  }

  /** The least time for a flight that starts at a vertex, or {@link #UNREACHABLE}. */
  public int fromVertex(int origin) {
    int arc = firstArc(origin);
    return arc < 0 ? UNREACHABLE : graph.ms(arc) + afterArc(arc);
  }

  /** The arc with which the best route from a vertex begins, or -1 if there is none. */
  int firstArc(int origin) {
    int best = -1;
    long bestMs = UNREACHABLE;
    for (int exit = graph.firstExit(origin);
        origin != destination && exit < graph.firstExit(origin + 1);
        exit++) {
      int arc = graph.exitArc(exit);
      long ms = (long) graph.ms(arc) + afterArc(arc) + costAfterArc(arc) + startCostMs(arc);
      if (ms < bestMs) {
        bestMs = ms;
        best = arc;
      }
    }
    return best;
  }

  /** The turn by which the best route goes on, the same every time, from an arc that has one. */
  public int bestTurn(int arc) {
    if (graph.firstTurn(arc + 1) == graph.firstTurn(arc) + 1) {
      return graph.firstTurn(arc);
    }
    int restMs = afterArc(arc);
    for (int turn = graph.firstTurn(arc); turn < graph.firstTurn(arc + 1); turn++) {
      int next = graph.turnArc(turn);
      if ((long) graph.turnMs(turn) + graph.ms(next) + afterArc(next) == restMs
          && (!hasCosts() || turnCostMs(arc, next) + costAfterArc(next) == costAfterArc(arc))) {
        return turn;
      }
    }
    throw new IllegalStateException("The distance table has no way on from arc " + arc);
  }

  Target target() {
    return target;
  }

  /** Whether any route may cost more than its time. */
  public boolean hasCosts() {
    return totalMs != remainingMs;
  }

  boolean endsAt(int vertex) {
    return vertex == destination;
  }

  boolean isBarred(int link) {
    return barredLinks.get(link);
  }

  int tableSize() {
    return remainingMs.length + (hasCosts() ? totalMs.length : 0);
  }
}
