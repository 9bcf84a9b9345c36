package com.example.groundnet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.towbar.model.Edge;
import org.towbar.model.EdgeKind;
import org.towbar.model.Node;
import org.towbar.model.NodeKind;
import org.towbar.model.Point;

/** A groundnet marks nodes as on a runway, but not on which. Those in a straight line share one. */
final class Runways {
  /** Wider than any runway, since the nodes are placed by eye. */
  private static final double HALF_WIDTH_METRES = 50;

  private static final double SHORTEST_METRES = 300;

  private Runways() {}

  /** Unnamed runway edges, which Towbar names by their bearing. */
  static List<Edge> through(List<Node> nodes) {
    List<Node> left = new ArrayList<>(nodes);
    left.removeIf(node -> node.kind() != NodeKind.RUNWAY);
    List<Edge> edges = new ArrayList<>();
    for (List<Node> line = fullestLine(left); !line.isEmpty(); line = fullestLine(left)) {
      for (int i = 1; i < line.size(); i++) {
        edges.add(
            Edge.of(
                "runway-" + edges.size(), line.get(i - 1).id(), line.get(i).id(), EdgeKind.RUNWAY));
      }
      left.removeAll(line);
    }
    return edges;
  }

  private static List<Node> fullestLine(List<Node> nodes) {
    List<Node> best = List.of();
    for (Node first : nodes) {
      for (Node last : nodes) {
        if (first.position().distanceTo(last.position()) >= SHORTEST_METRES) {
          List<Node> line = between(first.position(), last.position(), nodes);
          best = line.size() > best.size() ? line : best;
        }
      }
    }
    return best;
  }

  private static List<Node> between(Point start, Point end, List<Node> nodes) {
    return nodes.stream()
        .filter(
            node ->
                node.position().distanceTo(node.position().nearestOn(start, end))
                    <= HALF_WIDTH_METRES)
        .sorted(Comparator.comparingDouble(node -> start.distanceTo(node.position())))
        .toList();
  }
}
