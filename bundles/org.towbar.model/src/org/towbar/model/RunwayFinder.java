package org.towbar.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Derives the runways from a layout's runway edges and runway nodes. */
final class RunwayFinder {
  private static final Pattern BETWEEN_ENDS =
      Pattern.compile("\\s*[/;,-]\\s*|(?<=\\d[LRC]?)\\s+(?=\\d)");

  private final Layout layout;
  private final Map<List<String>, Set<Node>> nodesByEnds = new LinkedHashMap<>();
  private final Set<String> placed = new HashSet<>();

  private RunwayFinder(Layout layout) {
    this.layout = layout;
  }

  static List<Runway> find(Layout layout) {
    return new RunwayFinder(layout).find();
  }

  private List<Runway> find() {
    List<Edge> edges = layout.edges().stream().filter(e -> e.kind() == EdgeKind.RUNWAY).toList();
    for (Edge edge : edges) {
      if (!endNames(edge.name()).isEmpty()) {
        add(endNames(edge.name()), List.of(layout.node(edge.from()), layout.node(edge.to())));
      }
    }
    Set<String> seen = new HashSet<>();
    for (Edge edge : edges) {
      if (endNames(edge.name()).isEmpty() && !seen.contains(edge.id())) {
        addUnnamed(unnamedStretch(edge, seen));
      }
    }
    for (Node node : layout.nodes()) {
      if (node.kind() == NodeKind.RUNWAY && !placed.contains(node.id())) {
        List<String> named = endNames(node.label());
        add(named.isEmpty() ? List.of(node.id()) : named, List.of(node));
      }
    }
    List<Runway> runways = new ArrayList<>();
    nodesByEnds.forEach((ends, nodes) -> runways.add(runway(ends, nodes)));
    runways.sort(Comparator.comparing(Runway::name));
    return List.copyOf(runways);
  }

  private static List<String> endNames(String name) {
    return BETWEEN_ENDS
        .splitAsStream(name.strip())
        .map(RunwayEnd::normalise)
        .filter(end -> !end.isEmpty())
        .distinct()
        .sorted()
        .limit(2)
        .toList();
  }

  private void add(List<String> ends, Collection<Node> nodes) {
    nodesByEnds.computeIfAbsent(ends, key -> new LinkedHashSet<>()).addAll(nodes);
    nodes.forEach(node -> placed.add(node.id()));
  }

  private Set<Node> unnamedStretch(Edge first, Set<String> seen) {
    Set<Node> nodes = new LinkedHashSet<>();
    Deque<String> open = new ArrayDeque<>(List.of(first.from()));
    while (!open.isEmpty()) {
      String id = open.pop();
      nodes.add(layout.node(id));
      for (Edge edge : layout.edgesAt(id)) {
        if (edge.kind() == EdgeKind.RUNWAY
            && endNames(edge.name()).isEmpty()
            && seen.add(edge.id())) {
          open.push(edge.otherEnd(id));
        }
      }
    }
    return nodes;
  }

  /** A stretch with no name is called after its bearing. */
  private void addUnnamed(Set<Node> nodes) {
    Point one = farthest(nodes, nodes.iterator().next().position());
    double bearing = one.bearingTo(farthest(nodes, one));
    String name = RunwayEnd.designatorFor(bearing) + "/" + RunwayEnd.designatorFor(bearing + 180);
    List<String> plain = endNames(name);
    List<String> ends = plain;
    for (int copy = 2; nodesByEnds.containsKey(ends); copy++) {
      ends = List.of(plain.get(0) + "#" + copy, plain.get(1) + "#" + copy);
    }
    add(ends, nodes);
  }

  private Runway runway(List<String> endNames, Set<Node> members) {
    Point one = farthest(members, members.iterator().next().position());
    Point other = farthest(members, one);
    Point threshold = beginsAt(other, one, endNames, members) ? other : one;
    List<Node> nodes = new ArrayList<>(members);
    nodes.sort(Comparator.comparingDouble(node -> threshold.distanceTo(node.position())));
    List<Node> connections = new ArrayList<>(nodes.stream().filter(this::isConnected).toList());
    String name = String.join("/", endNames);
    List<RunwayEnd> ends = new ArrayList<>();
    ends.add(end(endNames.get(0), name, threshold, connections, nodes));
    if (endNames.size() > 1) {
      Collections.reverse(connections);
      ends.add(end(endNames.get(1), name, farthest(members, threshold), connections, nodes));
    }
    return new Runway(name, ends, nodes);
  }

  /** Whether the first end begins at the start: as a node is marked, or else by the bearing. */
  private static boolean beginsAt(
      Point start, Point finish, List<String> endNames, Set<Node> nodes) {
    for (Node node : nodes) {
      Threshold mark = node.threshold();
      if (mark != null && endNames.contains(mark.end())) {
        boolean atStart = node.position().distanceTo(start) < node.position().distanceTo(finish);
        return atStart == mark.end().equals(endNames.get(0));
      }
    }
    return pointsAlong(endNames.get(0), start.bearingTo(finish));
  }

  /** A displaced threshold stays where it is when the pavement before it is extended. */
  private static RunwayEnd end(
      String name, String runway, Point start, List<Node> connections, List<Node> nodes) {
    double nearest = Double.POSITIVE_INFINITY;
    double displaced = 0;
    for (Node node : nodes) {
      Threshold mark = node.threshold();
      double metres = start.distanceTo(node.position());
      if (mark != null && mark.end().equals(name) && metres < nearest) {
        nearest = metres;
        displaced = mark.displacedMetres() > 0 ? metres + mark.displacedMetres() : 0;
      }
    }
    return new RunwayEnd(name, runway, start, connections, displaced);
  }

  private boolean isConnected(Node node) {
    return layout.edgesAt(node.id()).stream().anyMatch(Edge::usable);
  }

  private static boolean pointsAlong(String designator, double bearing) {
    return designator.matches("\\d\\d.*")
        && Polyline.angleBetween(Integer.parseInt(designator.substring(0, 2)) * 10, bearing) < 90;
  }

  private static Point farthest(Set<Node> nodes, Point from) {
    return nodes.stream()
        .map(Node::position)
        .max(Comparator.comparingDouble(from::distanceTo))
        .orElseThrow();
  }
}
