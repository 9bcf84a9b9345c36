package org.towbar.ui.editor.internal.tools;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.towbar.model.Point;
import org.towbar.ui.editor.internal.viewer.Draggable;
import org.towbar.ui.editor.internal.viewer.MapViewer;

/** A press on a {@link Draggable}: a click picks it, and a drag moves it along the taxiways. */
@NonNullByDefault({})
final class DraggableTracker extends Tracker {
  private final Draggable draggable;

  DraggableTracker(MapViewer viewer, Draggable draggable) {
    super(viewer);
    this.draggable = draggable;
  }

  @Override
  void click() {
    draggable.pick();
  }

  @Override
  void beginDrag() {
    draggable.pick();
  }

  @Override
  void drag() {
    draggable.drag(aim());
  }

  @Override
  void drop() {
    draggable.drop(aim());
  }

  private Point aim() {
    return viewer.snapper(modifiers()).snap(pointer()).position();
  }

  @Override
  public void deactivate() {
    draggable.release();
    super.deactivate();
  }
}
