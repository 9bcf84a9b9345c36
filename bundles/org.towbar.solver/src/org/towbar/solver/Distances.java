package org.towbar.solver;

import java.util.Arrays;
import java.util.BitSet;
import org.towbar.model.Trajectory;

/** The unimpeded time from everywhere to one destination, for one size of aircraft. Immutable. */
public final class Distances {
  /** Stands for no route. It is about 23 days, and a route longer than that counts as none. */
  public static final int UNREACHABLE = 2_000_000_000;

  private static final int USUAL_STEPS = 80;

  private final Graph graph;
  private final int destination;
  private final BitSet barredLinks;
  private final boolean byArc;

  /** By arc where turns matter; otherwise by vertex, which is less than half the work. */
  private final int[] remainingMs;

  Distances(Graph graph, int destination, BitSet barredLinks) {
    this.graph = graph;
    this.destination = destination;
    this.barredLinks = barredLinks;
    byArc = graph.turnsMatter();
    remainingMs = new int[byArc ? graph.arcCount() : graph.vertexCount()];
    Arrays.fill(remainingMs, UNREACHABLE);
    if (byArc) {
      searchArcs();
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

  private void searchArcs() {
    Buckets entering = graph.entering();
    LongHeap open = new LongHeap();
    for (int i = entering.start(destination); i < entering.start(destination + 1); i++) {
      improve(open, entering.item(i), 0);
    }
    while (!open.isEmpty()) {
      long entry = open.pop();
      int arc = (int) entry;
      long ms = entry >> Integer.SIZE;
      if (ms > remainingMs[arc] || barredLinks.get(graph.link(arc))) {
        continue;
      }
      for (int i = entering.start(graph.tail(arc)); i < entering.start(graph.tail(arc) + 1); i++) {
        int before = entering.item(i);
        for (int turn = graph.firstTurn(before); turn < graph.firstTurn(before + 1); turn++) {
          if (graph.turnArc(turn) == arc) {
            improve(open, before, ms + graph.ms(arc) + graph.turnMs(turn));
          }
        }
      }
    }
  }

  private void improve(LongHeap open, int index, long ms) {
    if (ms < remainingMs[index]) {
      remainingMs[index] = (int) ms;
      open.push(ms << Integer.SIZE | index);
    }
  }

  /** The least time from the end of an arc; {@link #UNREACHABLE} too if the arc is barred. */
  public int afterArc(int arc) {
    return barredLinks.get(graph.link(arc))
        ? UNREACHABLE
        : remainingMs[byArc ? arc : graph.head(arc)];
  }

  /** The least time for a flight that starts at a vertex, or {@link #UNREACHABLE}. */
  public int fromVertex(int origin) {
    int arc = firstArc(origin);
    return arc < 0 ? UNREACHABLE : graph.ms(arc) + afterArc(arc);
  }

  private int firstArc(int origin) {
    int best = -1;
    long bestMs = UNREACHABLE;
    for (int exit = graph.firstExit(origin);
        origin != destination && exit < graph.firstExit(origin + 1);
        exit++) {
      int arc = graph.exitArc(exit);
      long ms = (long) graph.ms(arc) + afterArc(arc);
      if (ms < bestMs) {
        bestMs = ms;
        best = arc;
      }
    }
    return best;
  }

  /** One shortest path, the same every time, from an origin that has one. */
  Trajectory shortestPath(int origin, long startMs, long firstStepExtraMs) {
    int first = firstArc(origin);
    int[] arcs = new int[USUAL_STEPS];
    arcs[0] = first;
    int steps = 1;
    for (; graph.head(arcs[steps - 1]) != destination; steps++) {
      arcs = steps < arcs.length ? arcs : Arrays.copyOf(arcs, 2 * steps);
      arcs[steps] = nextArc(arcs[steps - 1]);
    }
    int[] vertices = new int[steps + 1];
    int[] links = new int[steps];
    long[] times = new long[steps + 1];
    vertices[0] = origin;
    times[0] = startMs;
    long endMs = startMs + firstStepExtraMs + fromVertex(origin);
    for (int step = 0; step < steps; step++) {
      links[step] = graph.link(arcs[step]);
      vertices[step + 1] = graph.head(arcs[step]);
      times[step + 1] = endMs - afterArc(arcs[step]);
    }
    return new Trajectory(vertices, links, times);
  }

  private int nextArc(int arc) {
    if (graph.firstTurn(arc + 1) == graph.firstTurn(arc) + 1) {
      return graph.turnArc(graph.firstTurn(arc));
    }
    for (int turn = graph.firstTurn(arc); turn < graph.firstTurn(arc + 1); turn++) {
      int next = graph.turnArc(turn);
      if ((long) graph.turnMs(turn) + graph.ms(next) + afterArc(next) == afterArc(arc)) {
        return next;
      }
    }
    throw new IllegalStateException("The distance table has no way on from arc " + arc);
  }

  int tableSize() {
    return remainingMs.length;
  }
}
