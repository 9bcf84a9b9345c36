package org.towbar.solver;

import java.util.List;

/**
 * Where a route may end: at one vertex, or at the end of any of some arcs.
 *
 * @param vertex -1 if the arcs count
 */
record Target(int vertex, List<Integer> arcs) {

  static Target vertex(int vertex) {
    return new Target(vertex, List.of());
  }

  static Target arcs(List<Integer> arcs) {
    return new Target(-1, arcs);
  }

  List<Integer> lastArcs(Graph graph) {
    return vertex < 0 ? arcs : graph.entering().items(vertex);
  }
}
