package org.towbar.ui.editor.internal.tools;

import org.eclipse.gef.DragTracker;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.events.KeyEvent;
import org.towbar.model.Point;
import org.towbar.ui.editor.internal.viewer.MapViewer;

/** Follows the left button from press to release, and tells a click from a drag. */
@NonNullByDefault({})
abstract class Tracker extends MapTool implements DragTracker {
  private Point start;

  Tracker(MapViewer viewer) {
    super(viewer);
  }

  /** Where on the ground the button was pressed. */
  Point start() {
    return start;
  }

  /** The button was released where it was pressed. */
  void click() {}

  void doubleClick() {}

  void beginDrag() {}

  abstract void drag();

  /** The drag ended by release, and not by Esc. */
  void drop() {}

  @Override
  protected boolean handleButtonDown(int button) {
    if (button == 1 && stateTransition(STATE_INITIAL, STATE_DRAG)) {
      start = pointer();
    }
    return true;
  }

  @Override
  protected boolean handleDoubleClick(int button) {
    if (button == 1) {
      setState(STATE_INVALID);
      doubleClick();
    }
    return true;
  }

  @Override
  protected boolean handleDragStarted() {
    if (stateTransition(STATE_DRAG, STATE_DRAG_IN_PROGRESS)) {
      beginDrag();
    }
    return true;
  }

  @Override
  protected boolean handleDragInProgress() {
    if (isInState(STATE_DRAG_IN_PROGRESS)) {
      drag();
    }
    return true;
  }

  @Override
  protected boolean handleButtonUp(int button) {
    if (button == 1 && stateTransition(STATE_DRAG_IN_PROGRESS, STATE_TERMINAL)) {
      viewer.feedback().erase();
      drop();
    } else if (button == 1 && stateTransition(STATE_DRAG, STATE_TERMINAL)) {
      click();
    }
    return true;
  }

  @Override
  protected boolean handleKeyDown(KeyEvent event) {
    // GEF's default would swap the tool on Esc. The selection tool ends the drag by itself.
    return false;
  }

  @Override
  protected boolean handleInvalidInput() {
    viewer.feedback().erase();
    return true;
  }

  @Override
  public void deactivate() {
    if (isInState(STATE_DRAG_IN_PROGRESS)) {
      viewer.feedback().erase();
    }
    super.deactivate();
  }
}
