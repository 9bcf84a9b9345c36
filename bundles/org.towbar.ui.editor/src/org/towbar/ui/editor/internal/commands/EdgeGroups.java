package org.towbar.ui.editor.internal.commands;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.towbar.model.Edge;
import org.towbar.model.EdgeKind;
import org.towbar.model.Layout;
import org.towbar.model.Node;
import org.towbar.model.Point;
import org.towbar.model.Polyline;
import org.towbar.model.Runway;

/** Finds the edges that a planner thinks of as one runway or one taxiway. */
public final class EdgeGroups {
  private EdgeGroups() {}

  /** The ids of a runway's edges. */
  public static List<String> edgesOf(Layout layout, Runway runway) {
    Set<String> on = runway.nodes().stream().map(Node::id).collect(Collectors.toSet());
    return runway.nodes().stream()
        .flatMap(node -> layout.edgesAt(node.id()).stream())
        .filter(e -> e.kind() == EdgeKind.RUNWAY && on.contains(e.from()) && on.contains(e.to()))
        .map(Edge::id)
        .distinct()
        .toList();
  }

  /**
   * An edge's whole runway, or all of its name, or if it has none the stretch between junctions.
   */
  public static List<String> wholeOf(Layout layout, Edge edge) {
    if (edge.kind() == EdgeKind.RUNWAY) {
      return layout.places().runwaysAt(edge.from()).stream()
          .map(runway -> edgesOf(layout, runway))
          .filter(ids -> ids.contains(edge.id()))
          .findFirst()
          .orElse(List.of(edge.id()));
    }
    if (edge.name().isEmpty() || edge.kind() == EdgeKind.LEAD_IN) {
      return stretch(layout, edge);
    }
    return layout.edges().stream()
        .filter(other -> other.name().equals(edge.name()))
        .filter(other -> other.kind() == EdgeKind.TAXIWAY || other.kind() == EdgeKind.APRON)
        .map(Edge::id)
        .toList();
  }

  private static List<String> stretch(Layout layout, Edge first) {
    Set<String> found = new LinkedHashSet<>(List.of(first.id()));
    Deque<String> open = new ArrayDeque<>(List.of(first.from(), first.to()));
    while (!open.isEmpty()) {
      String nodeId = open.pop();
      List<Edge> edges = layout.edgesAt(nodeId);
      for (Edge edge : edges) {
        if (edges.size() == 2 && edge.kind() == first.kind() && found.add(edge.id())) {
          open.push(edge.otherEnd(nodeId));
        }
      }
    }
    return List.copyOf(found);
  }

  /**
   * By id, whether to take each edge as it is drawn, so that all run the same way, even across a
   * gap in a taxiway. One-way edges lead, and are never turned.
   */
  static Map<String, Boolean> runningOneWay(LayoutDraft draft, Collection<String> edgeIds) {
    Set<String> left = new HashSet<>(edgeIds);
    Map<String, Boolean> forwards = new LinkedHashMap<>();
    List<Polyline> laid = new ArrayList<>();
    List<Edge> oneWayFirst =
        edgeIds.stream().map(draft::edge).sorted(Comparator.comparing(e -> !e.oneWay())).toList();
    for (Edge seed : oneWayFirst) {
      if (left.remove(seed.id())) {
        List<Edge> piece = continuing(draft, seed, left);
        Point soFar = displacement(laid);
        Point own = displacement(piece.stream().map(draft::line).toList());
        boolean turned = !seed.oneWay() && soFar.x() * own.x() + soFar.y() * own.y() < 0;
        for (Edge edge : piece) {
          forwards.put(edge.id(), edge.equals(draft.edge(edge.id())) != turned);
          laid.add(turned ? draft.line(edge).reversed() : draft.line(edge));
        }
      }
    }
    return forwards;
  }

  /** An edge and those that it is joined to, turned to follow it. They are taken from the set. */
  private static List<Edge> continuing(LayoutDraft draft, Edge seed, Set<String> left) {
    List<Edge> piece = new ArrayList<>();
    Deque<Edge> open = new ArrayDeque<>(List.of(seed));
    while (!open.isEmpty()) {
      Edge edge = open.pop();
      piece.add(edge);
      for (String end : List.of(edge.to(), edge.from())) {
        for (Edge next : draft.edgesAt(end)) {
          if (left.remove(next.id())) {
            boolean follows = next.from().equals(end) == edge.to().equals(end);
            open.push(follows || next.oneWay() ? next : ReverseEdges.reversed(next));
          }
        }
      }
    }
    return piece;
  }

  /** The metres east and north that some lines cover when they are laid end to end. */
  public static Point displacement(List<Polyline> lines) {
    return new Point(
        lines.stream().mapToDouble(line -> line.end().x() - line.start().x()).sum(),
        lines.stream().mapToDouble(line -> line.end().y() - line.start().y()).sum());
  }
}
