package org.towbar.ui.editor.internal.policies;

import java.util.Optional;
import org.eclipse.gef.Request;
import org.towbar.model.Point;
import org.towbar.ui.editor.internal.viewer.Grip;

/**
 * A drag on the ground. Unlike GEF's own requests it is in metres, so the map may be zoomed while
 * the drag goes on.
 */
public final class DragRequest extends Request {
  private final Point start;
  private final Point end;
  private final int modifiers;
  private final Optional<Grip> grip;

  public DragRequest(String type, Point start, Point end, int modifiers, Optional<Grip> grip) {
    super(type);
    this.start = start;
    this.end = end;
    this.modifiers = modifiers;
    this.grip = grip;
  }

  Point start() {
    return start;
  }

  Point end() {
    return end;
  }

  int modifiers() {
    return modifiers;
  }

  Optional<Grip> grip() {
    return grip;
  }
}
