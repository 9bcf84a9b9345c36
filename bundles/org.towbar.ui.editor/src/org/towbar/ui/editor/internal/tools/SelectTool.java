package org.towbar.ui.editor.internal.tools;

import java.util.Optional;
import org.eclipse.draw2d.Cursors;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.tools.SelectionTool;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.KeyEvent;
import org.eclipse.swt.graphics.Cursor;
import org.towbar.model.Point;
import org.towbar.ui.editor.internal.viewer.Draggable;
import org.towbar.ui.editor.internal.viewer.Element;
import org.towbar.ui.editor.internal.viewer.MapViewer;

/** GEF's selection tool, with a cursor that tells what a drag would do. */
@NonNullByDefault({})
final class SelectTool extends SelectionTool {
  private final MapViewer viewer;
  private final boolean marquee;

  /** As the marquee, it drags out a box even where the drag starts on pavement. */
  SelectTool(MapViewer viewer, boolean marquee) {
    this.viewer = viewer;
    this.marquee = marquee;
  }

  @Override
  public void activate() {
    super.activate();
    viewer
        .feedback()
        .prompt(marquee ? "Drag a box around what to select. Shift adds to the selection." : "");
  }

  @Override
  public void setDragTracker(DragTracker tracker) {
    Optional<Draggable> draggable = viewer.draggableAt(viewer.toWorld(getLocation()));
    if (tracker != null && draggable.isPresent()) {
      super.setDragTracker(new DraggableTracker(viewer, draggable.get()));
      return;
    }
    boolean box =
        marquee
            && (tracker instanceof GroundTracker
                || tracker instanceof ElementTracker && !isOnSelection());
    super.setDragTracker(box ? new MarqueeTracker(viewer) : tracker);
  }

  private boolean isOnSelection() {
    EditPart target = getTargetEditPart();
    return target != null
        && target.getModel() instanceof Element
        && target.getSelected() != EditPart.SELECTED_NONE;
  }

  @Override
  protected boolean handleButtonDown(int button) {
    return button == 1 && super.handleButtonDown(button);
  }

  @Override
  protected boolean handleKeyDown(KeyEvent event) {
    // GEF keeps Esc to itself even when there is no drag for it to end.
    return event.character == SWT.ESC && isInState(STATE_INITIAL)
        ? viewer.getKeyHandler().keyPressed(event)
        : super.handleKeyDown(event);
  }

  @Override
  protected boolean handleMove() {
    boolean handled = super.handleMove();
    refreshCursor();
    return handled;
  }

  @Override
  protected boolean handleButtonUp(int button) {
    boolean handled = super.handleButtonUp(button);
    setTargetEditPart(null);
    return handled;
  }

  @Override
  protected boolean handleCommandStackChanged() {
    // What was under the mouse may be gone.
    if (getDragTracker() == null) {
      setTargetEditPart(null);
    }
    return false;
  }

  @Override
  protected Cursor calculateCursor() {
    EditPart target = getTargetEditPart();
    Point at = viewer.toWorld(getLocation());
    if (target != null && (viewer.gripAt(at).isPresent() || viewer.draggableAt(at).isPresent())) {
      return Cursors.CROSS;
    }
    if (target != null && (marquee ? isOnSelection() : ElementTracker.moves(viewer, target))) {
      return Cursors.SIZEALL;
    }
    return marquee ? Cursors.CROSS : null;
  }
}
