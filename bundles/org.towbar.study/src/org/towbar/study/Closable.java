package org.towbar.study;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.towbar.model.Edge;
import org.towbar.model.EdgeKind;
import org.towbar.model.Layout;
import org.towbar.model.NodeKind;

/** Edges that are closed together. */
record Closable(String name, Set<String> edges) {
  /** What is closed at a time. Edges with no name always go by stretch. */
  enum Unit {
    STRETCH,
    TAXIWAY
  }

  /** The open taxiways and taxilanes, each in one closable. */
  static List<Closable> all(Layout layout, Unit unit) {
    Map<String, Set<String>> byName = new LinkedHashMap<>();
    Set<String> seen = new HashSet<>();
    for (Edge edge : layout.edges()) {
      if (!isTaxiway(layout, edge) || seen.contains(edge.id())) {
        continue;
      }
      Set<String> stretch = new HashSet<>(List.of(edge.id()));
      String from = follow(layout, edge, edge.from(), stretch);
      String to = follow(layout, edge, edge.to(), stretch);
      seen.addAll(stretch);
      String name = edge.name();
      if (unit == Unit.STRETCH || name.isEmpty()) {
        name = describe(layout, edge, from, to, stretch);
        name += byName.containsKey(name) ? " (edge " + edge.id() + ")" : "";
      }
      byName.computeIfAbsent(name, key -> new HashSet<>()).addAll(stretch);
    }
    return byName.entrySet().stream()
        .map(entry -> new Closable(entry.getKey(), Set.copyOf(entry.getValue())))
        .toList();
  }

  private static boolean isTaxiway(Layout layout, Edge edge) {
    return edge.usable()
        && edge.kind() != EdgeKind.LEAD_IN
        && layout.node(edge.from()).kind() != NodeKind.STAND
        && layout.node(edge.to()).kind() != NodeKind.STAND;
  }

  /** Adds edges up to the next junction of taxiways or change of name, and gives that node. */
  private static String follow(Layout layout, Edge first, String towards, Set<String> stretch) {
    String node = towards;
    while (layout.places().runwaysAt(node).isEmpty()) {
      List<Edge> here = layout.edgesAt(node).stream().filter(e -> isTaxiway(layout, e)).toList();
      Optional<Edge> next = here.stream().filter(edge -> !stretch.contains(edge.id())).findFirst();
      if (here.size() != 2 || next.filter(e -> e.name().equals(first.name())).isEmpty()) {
        break;
      }
      stretch.add(next.get().id());
      node = next.get().otherEnd(node);
    }
    return node;
  }

  private static String describe(
      Layout layout, Edge edge, String from, String to, Set<String> stretch) {
    String name = edge.name().isEmpty() ? "Edge " + edge.id() : edge.name();
    List<String> ends =
        Stream.of(from, to)
            .flatMap(end -> landmark(layout, end, edge.name(), stretch).stream())
            .distinct()
            .toList();
    return switch (ends.size()) {
      case 0 -> name;
      case 1 -> name + " at " + ends.get(0);
      default -> name + " from " + ends.get(0) + " to " + ends.get(1);
    };
  }

  /** The other taxiway or runway at a node, or one edge on, where a curve lies between the two. */
  private static Optional<String> landmark(
      Layout layout, String node, String ownName, Set<String> stretch) {
    List<Edge> here = layout.edgesAt(node).stream().filter(e -> !stretch.contains(e.id())).toList();
    Stream<Edge> beyond = here.stream().flatMap(e -> layout.edgesAt(e.otherEnd(node)).stream());
    return Stream.concat(here.stream(), beyond)
        .filter(edge -> edge.kind() != EdgeKind.LEAD_IN)
        .map(Edge::name)
        .filter(name -> !name.isEmpty() && !name.equals(ownName))
        .findFirst();
  }

  Layout closedIn(Layout layout) {
    return layout.withGraph(
        layout.nodes(),
        layout.edges().stream()
            .map(edge -> edges.contains(edge.id()) ? edge.toBuilder().closed(true).build() : edge)
            .toList());
  }
}
