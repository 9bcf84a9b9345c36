package org.towbar.ui.editor.internal.tools;

import java.util.Optional;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.Request;
import org.eclipse.gef.requests.SelectionRequest;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.towbar.ui.editor.internal.policies.DragRequest;
import org.towbar.ui.editor.internal.viewer.Element;
import org.towbar.ui.editor.internal.viewer.MapViewer;

/**
 * A press on a node or an edge: a click selects it, and a drag moves the selection. Pavement is
 * everywhere, so dragging an edge that is not selected pans the map and cannot damage the layout.
 */
@NonNullByDefault({})
public final class ElementTracker extends Tracker {
  private final EditPart part;
  private boolean moving;

  public ElementTracker(MapViewer viewer, EditPart part) {
    super(viewer);
    this.part = part;
  }

  /** Whether a drag that starts on the part moves it. */
  static boolean moves(MapViewer viewer, EditPart part) {
    return part.getModel() instanceof Element element
        && (part.getSelected() != EditPart.SELECTED_NONE
            || element.kind() == Element.Kind.NODE && viewer.isCloseUp());
  }

  @Override
  void click() {
    if (modifiers() == 0) {
      viewer.select(part);
    } else if (part.getSelected() == EditPart.SELECTED_NONE) {
      viewer.appendSelection(part);
    } else {
      viewer.deselect(part);
    }
  }

  @Override
  void doubleClick() {
    SelectionRequest request = new SelectionRequest();
    request.setType(REQ_OPEN);
    request.setModifiers(modifiers());
    part.performRequest(request);
  }

  @Override
  void beginDrag() {
    moving = moves(viewer, part);
    if (!moving) {
      startPan();
    } else if (part.getSelected() == EditPart.SELECTED_NONE) {
      viewer.select(part);
    }
  }

  @Override
  void drag() {
    if (moving) {
      viewer.getContents().showSourceFeedback(request());
    } else {
      pan();
    }
  }

  @Override
  void drop() {
    if (moving) {
      viewer.execute(viewer.getContents().getCommand(request()));
    }
  }

  private Request request() {
    return new DragRequest(REQ_MOVE, start(), pointer(), modifiers(), Optional.empty());
  }
}
