package org.towbar.ui.editor.internal.tools;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.towbar.ui.editor.internal.viewer.MapViewer;

/** A press on open ground: a click selects nothing, and a drag pans. */
@NonNullByDefault({})
public final class GroundTracker extends Tracker {
  public GroundTracker(MapViewer viewer) {
    super(viewer);
  }

  @Override
  void click() {
    viewer.deselectAll();
  }

  @Override
  void beginDrag() {
    startPan();
  }

  @Override
  void drag() {
    pan();
  }
}
