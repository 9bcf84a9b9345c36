package org.towbar.ui.editor.internal.commands;

import org.towbar.model.Point;

/** Where a line is to end: on something that exists, or in the open. */
public sealed interface Anchor {
  Point position();

  /** On a node. */
  record AtNode(String nodeId, Point position) implements Anchor {}

  /** On an edge, which will be split there. */
  record OnEdge(String edgeId, Point position) implements Anchor {}

  /** In the open. */
  record Free(Point position) implements Anchor {}
}
