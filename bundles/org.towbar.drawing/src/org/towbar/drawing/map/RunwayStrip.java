package org.towbar.drawing.map;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.towbar.model.EdgeKind;
import org.towbar.model.Layout;
import org.towbar.model.Node;
import org.towbar.model.Point;
import org.towbar.model.Runway;
import org.towbar.model.RunwayEnd;

/**
 * A runway from end to end.
 *
 * @param plain whether it can be drawn as one rectangle, which is neater than piece by piece: it is
 *     straight, unbroken and evenly wide, or its file gives only the nodes on it
 * @param edgeIds the edges that it is made of
 */
record RunwayStrip(
    Runway runway, Point start, Point end, double widthMetres, boolean plain, Set<String> edgeIds) {
  private static final double SLACK_METRES = 3;

  static RunwayStrip of(Layout layout, Runway runway) {
    List<Node> nodes = runway.nodes();
    Point start = nodes.get(0).position();
    Point end = nodes.get(nodes.size() - 1).position();
    Set<String> on = nodes.stream().map(Node::id).collect(Collectors.toSet());
    List<EdgeShape> ways =
        nodes.stream()
            .flatMap(
                node -> layout.edgesAt(node.id()).stream().filter(e -> e.from().equals(node.id())))
            .filter(edge -> edge.kind() == EdgeKind.RUNWAY && on.contains(edge.to()))
            .map(edge -> EdgeShape.of(layout, edge))
            .toList();
    double width =
        ways.stream()
            .mapToDouble(EdgeShape::widthMetres)
            .min()
            .orElse(EdgeShape.RUNWAY_WIDTH_METRES);
    double gaps = start.distanceTo(end) - ways.stream().mapToDouble(EdgeShape::lengthMetres).sum();
    boolean even = ways.stream().allMatch(way -> way.widthMetres() == width);
    boolean straight =
        ways.stream()
            .flatMap(way -> way.line().points().stream())
            .allMatch(point -> point.distanceTo(point.nearestOn(start, end)) < SLACK_METRES);
    Set<String> edgeIds = ways.stream().map(way -> way.edge().id()).collect(Collectors.toSet());
    return new RunwayStrip(
        runway,
        start,
        end,
        width,
        ways.isEmpty() || even && straight && gaps < SLACK_METRES,
        edgeIds);
  }

  double lengthMetres() {
    return start.distanceTo(end);
  }

  /** How far a point lies outside the pavement. */
  double metresFrom(Point point) {
    return point.distanceTo(point.nearestOn(start, end)) - widthMetres / 2;
  }

  /** The direction of take-off from one of the ends. */
  double bearingFrom(RunwayEnd from) {
    return from.threshold().equals(start) ? start.bearingTo(end) : end.bearingTo(start);
  }
}
