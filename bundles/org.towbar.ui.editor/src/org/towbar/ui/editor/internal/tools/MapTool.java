package org.towbar.ui.editor.internal.tools;

import org.eclipse.draw2d.Cursors;
import org.eclipse.gef.EditPartViewer;
import org.eclipse.gef.tools.AbstractTool;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.MouseEvent;
import org.towbar.model.Point;
import org.towbar.ui.editor.internal.viewer.MapViewer;

/** A tool that works in metres on one map, and can pan it. */
@NonNullByDefault({})
abstract class MapTool extends AbstractTool {
  final MapViewer viewer;
  private org.eclipse.draw2d.geometry.Point pannedTo;

  MapTool(MapViewer viewer) {
    this.viewer = viewer;
  }

  @Override
  protected String getCommandName() {
    return getClass().getSimpleName();
  }

  @Override
  public void mouseDown(MouseEvent event, EditPartViewer where) {
    // GEF remembers that a drag has begun until the tool is put down, and would miss the next one.
    if (isInState(STATE_INITIAL)) {
      resetFlags();
    }
    super.mouseDown(event, where);
  }

  /** Where on the ground the mouse is. */
  Point pointer() {
    return viewer.toWorld(getLocation());
  }

  /** Shift and Ctrl, as SWT's bits. */
  int modifiers() {
    Input input = getCurrentInput();
    return (input.isShiftKeyDown() ? SWT.SHIFT : 0) | (input.isModKeyDown(SWT.MOD1) ? SWT.MOD1 : 0);
  }

  void startPan() {
    pannedTo = getStartLocation();
    viewer.setCursor(Cursors.SIZEALL);
  }

  void pan() {
    var at = getLocation();
    viewer.map().setViewport(viewer.map().viewport().panned(at.x - pannedTo.x, at.y - pannedTo.y));
    pannedTo = at;
  }
}
