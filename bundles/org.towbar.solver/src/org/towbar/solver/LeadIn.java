package org.towbar.solver;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.towbar.model.Edge;
import org.towbar.model.EdgeKind;
import org.towbar.model.Layout;
import org.towbar.model.Node;
import org.towbar.model.NodeKind;
import org.towbar.model.Point;
import org.towbar.model.Polyline;

/**
 * The edges from a stand to its taxiway, in that order.
 *
 * @param nodeIds the stand, the joints between the edges, and the node on the taxiway
 */
record LeadIn(List<Edge> edges, List<String> nodeIds) {

  /** Follows an edge from a stand for as long as nothing but more lead-in joins it. */
  static LeadIn trace(Layout layout, Node stand, Edge first) {
    List<Edge> edges = new ArrayList<>(List.of(first));
    List<String> nodeIds = new ArrayList<>(List.of(stand.id()));
    Edge last = first;
    String at = first.otherEnd(stand.id());
    while (layout.node(at).kind() == NodeKind.JUNCTION && layout.edgesAt(at).size() == 2) {
      List<Edge> both = layout.edgesAt(at);
      Edge next = both.get(both.get(0) == last ? 1 : 0);
      if (next.kind() != EdgeKind.LEAD_IN || next.from().equals(next.to())) {
        break;
      }
      nodeIds.add(at);
      edges.add(next);
      last = next;
      at = next.otherEnd(at);
    }
    nodeIds.add(at);
    return new LeadIn(edges, nodeIds);
  }

  List<String> joints() {
    return nodeIds.subList(1, edges.size());
  }

  /** Whether its one-way edges let an aircraft go from the first node to the last. */
  boolean passable() {
    return IntStream.range(0, edges.size())
        .allMatch(i -> !edges.get(i).oneWay() || runsForwards(i));
  }

  /** Whether the i-th edge is drawn in the direction from the first node to the last. */
  boolean runsForwards(int i) {
    return edges.get(i).from().equals(nodeIds.get(i));
  }

  LeadIn reversed() {
    List<Edge> backEdges = new ArrayList<>(edges);
    List<String> backNodes = new ArrayList<>(nodeIds);
    Collections.reverse(backEdges);
    Collections.reverse(backNodes);
    return new LeadIn(backEdges, backNodes);
  }

  List<Point> bends(Layout layout) {
    List<Point> points = new ArrayList<>();
    for (int i = 0; i < edges.size(); i++) {
      Polyline line = layout.line(edges.get(i));
      List<Point> piece = (runsForwards(i) ? line : line.reversed()).points();
      points.addAll(piece.subList(1, piece.size()));
    }
    return points.subList(0, points.size() - 1);
  }
}
