package org.towbar.study;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.towbar.model.Edge;
import org.towbar.model.EdgeKind;
import org.towbar.model.Layout;
import org.towbar.model.NodeKind;

/** Edges that are closed together. */
record Closable(String name, Set<String> edges) {
  /** What is closed at a time. Edges with no name always go by stretch. */
  enum Unit {
    TAXIWAY,
    STRETCH
  }

  /** The open taxiways and taxilanes, each in one closable. */
  static List<Closable> all(Layout layout, Unit unit) {
    Map<String, Set<String>> byName = new LinkedHashMap<>();
    Set<String> seen = new HashSet<>();
    for (Edge edge : layout.edges()) {
      if (!isTaxiway(layout, edge) || seen.contains(edge.id())) {
        continue;
      }
      Set<String> stretch = new LinkedHashSet<>(List.of(edge.id()));
      String from = follow(layout, edge, edge.from(), stretch);
      String to = follow(layout, edge, edge.to(), stretch);
      seen.addAll(stretch);
      String name =
          unit == Unit.TAXIWAY && !edge.name().isEmpty()
              ? edge.name()
              : (edge.name() + " (" + from + " to " + to + ")").strip();
      if (!name.equals(edge.name()) && byName.containsKey(name)) {
        name += " by edge " + edge.id();
      }
      byName.computeIfAbsent(name, key -> new LinkedHashSet<>()).addAll(stretch);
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

  /** Adds edges up to the next junction or change of name, and gives that node's label. */
  private static String follow(Layout layout, Edge first, String towards, Set<String> stretch) {
    String node = towards;
    while (true) {
      List<Edge> here = layout.edgesAt(node);
      Optional<Edge> next = here.stream().filter(edge -> !stretch.contains(edge.id())).findFirst();
      if (here.size() != 2
          || next.filter(e -> isTaxiway(layout, e) && e.name().equals(first.name())).isEmpty()) {
        return layout.node(node).label();
      }
      stretch.add(next.get().id());
      node = next.get().otherEnd(node);
    }
  }

  Layout closedIn(Layout layout) {
    return layout.withGraph(
        layout.nodes(),
        layout.edges().stream()
            .map(edge -> edges.contains(edge.id()) ? edge.toBuilder().closed(true).build() : edge)
            .toList());
  }
}
