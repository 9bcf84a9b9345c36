package org.towbar.drawing.map;

import org.towbar.model.Edge;
import org.towbar.model.Node;
import org.towbar.model.Point;

/** What lies at a position on the map. */
public sealed interface MapHit {
  /** The point of the node or edge that is nearest to that position. */
  Point position();

  /** A node. */
  record OnNode(Node node) implements MapHit {
    @Override
    public Point position() {
      return node.position();
    }
  }

  /** An edge, so many metres along its drawn line. */
  record OnEdge(Edge edge, Point position, double alongMetres) implements MapHit {}
}
