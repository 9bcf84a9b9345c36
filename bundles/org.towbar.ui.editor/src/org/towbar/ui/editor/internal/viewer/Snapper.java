package org.towbar.ui.editor.internal.viewer;

import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.swt.SWT;
import org.towbar.drawing.map.AirportMap;
import org.towbar.drawing.map.EdgeShape;
import org.towbar.drawing.map.MapHit;
import org.towbar.drawing.map.Viewport;
import org.towbar.model.Edge;
import org.towbar.model.EdgeKind;
import org.towbar.model.Node;
import org.towbar.model.Point;
import org.towbar.ui.editor.internal.commands.Anchor;

/** Turns the mouse's position into an anchor. Ctrl turns snapping off; Shift keeps angles round. */
public record Snapper(AirportMap airport, Viewport viewport, int modifiers) {
  private static final double NODE_PIXELS = 10;
  private static final double EDGE_PIXELS = 8;
  private static final double STEP_DEGREES = 15;

  /** Snaps to any node or edge. */
  public Anchor snap(Point at) {
    return snap(at, node -> true, edge -> true);
  }

  /** Snaps to a node if one is near, or else to an edge, anywhere on its pavement. */
  public Anchor snap(Point at, Predicate<Node> nodes, Predicate<Edge> edges) {
    if ((modifiers & SWT.MOD1) != 0) {
      return new Anchor.Free(at);
    }
    double nodeReach = viewport.metres(NODE_PIXELS);
    Optional<MapHit.OnEdge> edge =
        airport.nearestEdge(at, way -> edges.test(way.edge()) ? reach(way) : -1);
    return airport
        .nearestNode(at, nodeReach, nodes)
        .or(() -> edge.flatMap(hit -> airport.nearestNode(hit.position(), nodeReach, nodes)))
        .<Anchor>map(node -> new Anchor.AtNode(node.id(), node.position()))
        .or(() -> edge.map(hit -> new Anchor.OnEdge(hit.edge().id(), hit.position())))
        .orElse(new Anchor.Free(at));
  }

  private double reach(EdgeShape way) {
    double near = viewport.metres(EDGE_PIXELS);
    return way.edge().kind() == EdgeKind.LEAD_IN
        ? near
        : Math.max(near, Math.min(way.widthMetres() / 2, 3 * near));
  }

  /** With Shift, the nearest point that lies at a multiple of 15 degrees from another. */
  public Point squared(Point from, Point to) {
    if ((modifiers & SWT.SHIFT) == 0) {
      return to;
    }
    double bearing = Math.toRadians(Math.round(from.bearingTo(to) / STEP_DEGREES) * STEP_DEGREES);
    double metres = from.distanceTo(to);
    return from.plus(metres * Math.sin(bearing), metres * Math.cos(bearing));
  }
}
