package org.towbar.checks.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.towbar.checks.Subject;
import org.towbar.model.Edge;
import org.towbar.model.Layout;
import org.towbar.model.Node;
import org.towbar.model.NodeKind;
import org.towbar.model.Point;

/** Nodes that hang together by usable edges, whichever way those may be used. */
record Piece(List<Node> nodes, List<Edge> edges) {

  /** The pieces that the chosen nodes form among themselves. */
  static List<Piece> among(Layout layout, Predicate<Node> chosen) {
    List<Piece> pieces = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (Node seed : layout.nodes()) {
      if (chosen.test(seed) && seen.add(seed.id())) {
        pieces.add(grow(layout, seed, chosen, seen));
      }
    }
    return pieces;
  }

  private static Piece grow(Layout layout, Node seed, Predicate<Node> chosen, Set<String> seen) {
    List<Node> nodes = new ArrayList<>(List.of(seed));
    List<Edge> edges = new ArrayList<>();
    for (int i = 0; i < nodes.size(); i++) {
      String here = nodes.get(i).id();
      for (Edge edge : layout.edgesAt(here)) {
        Node next = layout.node(edge.otherEnd(here));
        if (edge.usable() && chosen.test(next)) {
          if (edge.from().equals(here)) {
            edges.add(edge);
          }
          if (seen.add(next.id())) {
            nodes.add(next);
          }
        }
      }
    }
    return new Piece(nodes, edges);
  }

  List<Node> stands() {
    return nodes.stream().filter(node -> node.kind() == NodeKind.STAND).toList();
  }

  /** Its stands, then its edges. */
  List<Subject> subjects() {
    return Stream.concat(stands().stream().map(Subject::of), edges.stream().map(Subject::of))
        .toList();
  }

  /** The position of the node nearest its middle. */
  Point centre() {
    Point mean =
        new Point(
            nodes.stream().mapToDouble(node -> node.position().x()).average().orElseThrow(),
            nodes.stream().mapToDouble(node -> node.position().y()).average().orElseThrow());
    return nodes.stream()
        .map(Node::position)
        .min(Comparator.comparingDouble(mean::distanceTo))
        .orElseThrow();
  }
}
