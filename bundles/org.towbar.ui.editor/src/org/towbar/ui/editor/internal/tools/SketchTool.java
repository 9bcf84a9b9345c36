package org.towbar.ui.editor.internal.tools;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.draw2d.Cursors;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.KeyEvent;
import org.towbar.model.Scenario;
import org.towbar.ui.editor.internal.commands.Anchor;
import org.towbar.ui.editor.internal.policies.SketchRequest;
import org.towbar.ui.editor.internal.viewer.MapViewer;

/**
 * Collects clicks for a {@link Sketch}, and previews the result as the mouse moves. A drag pans, so
 * a line can be longer than the screen. Backspace takes a click back; a double click, Enter or the
 * right button finishes; Esc drops the sketch, or else the tool.
 */
@NonNullByDefault({})
final class SketchTool extends MapTool {
  private final Sketch sketch;
  private final Runnable putDown;
  private final List<Anchor> clicks = new ArrayList<>();
  private Scenario sketchedOn;

  SketchTool(MapViewer viewer, Sketch sketch, Runnable putDown) {
    super(viewer);
    this.sketch = sketch;
    this.putDown = putDown;
    setDefaultCursor(Cursors.CROSS);
    setDisabledCursor(Cursors.CROSS);
  }

  @Override
  public void activate() {
    super.activate();
    restart();
    viewer.setCursor(Cursors.CROSS);
  }

  @Override
  public void deactivate() {
    viewer.feedback().erase();
    viewer.setCursor(null);
    super.deactivate();
  }

  private void restart() {
    clicks.clear();
    sketchedOn = viewer.open().scenario();
    viewer.feedback().erase();
    viewer.feedback().prompt(sketch.prompt(0));
  }

  @Override
  protected boolean handleCommandStackChanged() {
    // An undo may have taken away what the clicks were anchored to.
    if (viewer.open().scenario() != sketchedOn) {
      restart();
    }
    return true;
  }

  @Override
  protected boolean handleMove() {
    preview(modifiers());
    return true;
  }

  @Override
  protected boolean handleViewerExited() {
    if (clicks.isEmpty()) {
      viewer.feedback().erase();
    }
    return true;
  }

  private void preview(int modifiers) {
    viewer.feedback().prompt(sketch.prompt(clicks.size()));
    viewer
        .map()
        .pointer()
        .ifPresent(
            at -> {
              List<Anchor> anchors = new ArrayList<>(clicks);
              anchors.add(sketch.aim(viewer.snapper(modifiers), clicks, at));
              viewer.getContents().showSourceFeedback(new SketchRequest(sketch.propose(anchors)));
            });
  }

  @Override
  protected boolean handleButtonDown(int button) {
    if (button == 1) {
      setState(STATE_DRAG);
    } else if (button == 3) {
      finish();
    }
    return true;
  }

  @Override
  protected boolean handleDragStarted() {
    if (stateTransition(STATE_DRAG, STATE_DRAG_IN_PROGRESS)) {
      startPan();
    }
    return true;
  }

  @Override
  protected boolean handleDragInProgress() {
    if (isInState(STATE_DRAG_IN_PROGRESS)) {
      pan();
    }
    return true;
  }

  @Override
  protected boolean handleButtonUp(int button) {
    boolean clicked = button == 1 && isInState(STATE_DRAG);
    setState(STATE_INITIAL);
    viewer.setCursor(Cursors.CROSS);
    if (clicked) {
      clicks.add(sketch.aim(viewer.snapper(modifiers()), clicks, pointer()));
      if (sketch.isComplete(clicks)) {
        finish();
      } else {
        preview(modifiers());
      }
    }
    return true;
  }

  @Override
  protected boolean handleDoubleClick(int button) {
    // Its first click has been counted, and its second must not be.
    setState(STATE_INITIAL);
    if (button == 1 && clicks.size() > 1) {
      finish();
    }
    return true;
  }

  private void finish() {
    List<Anchor> made = List.copyOf(clicks);
    restart();
    if (made.size() > 1 || !made.isEmpty() && sketch.isComplete(made)) {
      viewer.execute(viewer.getContents().getCommand(new SketchRequest(sketch.conclude(made))));
      if (!sketch.repeats()) {
        putDown.run();
      }
    }
  }

  @Override
  protected boolean handleKeyDown(KeyEvent event) {
    if (event.character == SWT.ESC && clicks.isEmpty()) {
      putDown.run();
    } else if (event.character == SWT.ESC) {
      restart();
    } else if (event.character == SWT.CR) {
      finish();
    } else if (event.character == SWT.BS) {
      if (!clicks.isEmpty()) {
        clicks.remove(clicks.size() - 1);
      }
      preview(modifiers());
    } else if ((event.keyCode & SWT.MODIFIER_MASK) != 0) {
      preview(event.stateMask | event.keyCode);
    } else {
      return viewer.getKeyHandler().keyPressed(event);
    }
    return true;
  }

  @Override
  protected boolean handleKeyUp(KeyEvent event) {
    if ((event.keyCode & SWT.MODIFIER_MASK) != 0) {
      preview(event.stateMask & ~event.keyCode);
    }
    return true;
  }
}
