package org.towbar.ui.editor.internal.viewer;

import org.towbar.model.Point;

/** Something on the map that can be picked and dragged, but is no node or edge. */
public interface Draggable {
  void pick();

  /** Shows what a drop here would do. */
  void drag(Point to);

  void drop(Point at);

  /** The drag is over, whether by a drop or by Esc. */
  void release();
}
