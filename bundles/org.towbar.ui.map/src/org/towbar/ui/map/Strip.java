package org.towbar.ui.map;

import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.towbar.model.EdgeKind;
import org.towbar.model.Layout;
import org.towbar.model.Node;
import org.towbar.model.Point;
import org.towbar.model.Runway;
import org.towbar.model.RunwayEnd;

/**
 * A runway from end to end.
 *
 * @param paved whether edges draw its pavement; some files give only the nodes on a runway
 */
record Strip(Runway runway, Point start, Point end, double widthMetres, boolean paved) {
  static Strip of(Layout layout, Runway runway) {
    List<Node> nodes = runway.nodes();
    Set<Node> members = new HashSet<>(nodes);
    OptionalDouble width =
        nodes.stream()
            .flatMap(node -> layout.edgesAt(node.id()).stream())
            .filter(edge -> edge.kind() == EdgeKind.RUNWAY)
            .filter(edge -> members.contains(layout.node(edge.from())))
            .filter(edge -> members.contains(layout.node(edge.to())))
            .mapToDouble(edge -> Way.of(layout, edge).widthMetres())
            .min();
    return new Strip(
        runway,
        nodes.get(0).position(),
        nodes.get(nodes.size() - 1).position(),
        width.orElse(Way.RUNWAY_WIDTH_METRES),
        width.isPresent());
  }

  double lengthMetres() {
    return start.distanceTo(end);
  }

  /** The direction of take-off from one of the ends. */
  double bearingFrom(RunwayEnd from) {
    return from.threshold().equals(start) ? start.bearingTo(end) : end.bearingTo(start);
  }
}
