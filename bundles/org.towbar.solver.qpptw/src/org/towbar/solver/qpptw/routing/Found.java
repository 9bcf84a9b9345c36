package org.towbar.solver.qpptw.routing;

import java.util.BitSet;
import org.towbar.model.Trajectory;
import org.towbar.solver.Graph;

/** The route that a search has found, as the chain of labels that ends with {@code last}. */
record Found(Labels labels, Graph graph, BitSet noWaiting, int last, long endMs) {

  /** What it costs besides its time. */
  long costMs() {
    return labels.costMs(last);
  }

  /** The route with each step as soon as it can be, and each wait as late. */
  Trajectory early() {
    return route(false);
  }

  /** The route with each step as late as its windows and its arrival allow. */
  Trajectory late() {
    return route(true);
  }

  private Trajectory route(boolean late) {
    int first = last;
    int onward = 0;
    for (; labels.parent(first) != Labels.NONE; first = labels.parent(first)) {
      onward++;
    }
    Start.Window window = labels.start(first);
    Trajectory opening = window.start().opening().path();
    int steps = opening.steps() + onward;
    int[] vertices = new int[steps + 1];
    int[] links = new int[steps];
    long[] times = new long[steps + 1];
    vertices[steps] = graph.head(labels.arc(last));
    times[steps] = endMs;
    for (int label = last, step = steps - 1; label != first; label = labels.parent(label), step--) {
      vertices[step] = graph.tail(labels.arc(label));
      links[step] = graph.link(labels.arc(label));
      times[step] = labels.enterMs(label);
      if (late || noWaiting.get(links[step])) {
        times[step] =
            Math.min(
                times[step] + times[step + 1] - labels.atMs(label),
                labels.closeMs(labels.parent(label)));
      }
    }
    long startMs = window.firstMs();
    if (late || noWaiting.get(opening.link(opening.steps() - 1))) {
      startMs = Math.min(window.lastMs(), times[opening.steps()] - window.start().durationMs());
    }
    for (int step = 0; step < opening.steps(); step++) {
      vertices[step] = opening.vertex(step);
      links[step] = opening.link(step);
      times[step] = startMs + window.start().offsetMs(step);
    }
    return new Trajectory(vertices, links, times).withLegsOf(opening);
  }
}
