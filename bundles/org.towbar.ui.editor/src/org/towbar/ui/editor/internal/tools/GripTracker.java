package org.towbar.ui.editor.internal.tools;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.Request;
import org.eclipse.gef.requests.SelectionRequest;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.towbar.ui.editor.internal.policies.DragRequest;
import org.towbar.ui.editor.internal.viewer.Grip;
import org.towbar.ui.editor.internal.viewer.MapViewer;
import org.towbar.ui.workspace.Selection;

/** A press on a handle of the selected edge: a drag bends or reconnects the edge. */
@NonNullByDefault({})
public final class GripTracker extends Tracker {
  private final EditPart part;
  private final Grip grip;

  public GripTracker(MapViewer viewer, EditPart part, Grip grip) {
    super(viewer);
    this.part = part;
    this.grip = grip;
  }

  @Override
  void click() {
    if (grip.kind() == Grip.Kind.END) {
      String nodeId = grip.index() == 0 ? grip.edge().from() : grip.edge().to();
      viewer.select(
          Selection.ofLayout(
              List.of(nodeId), modifiers() == 0 ? Set.of() : viewer.selection().edges()));
    }
  }

  @Override
  void doubleClick() {
    // The first click of the two may have brought this handle up, so it must do no harm.
    SelectionRequest request = new SelectionRequest();
    request.setType(REQ_OPEN);
    part.performRequest(request);
  }

  @Override
  void drag() {
    part.showSourceFeedback(request());
  }

  @Override
  void drop() {
    viewer.execute(part.getCommand(request()));
  }

  private Request request() {
    String type = grip.kind() == Grip.Kind.END ? REQ_RECONNECT_TARGET : REQ_MOVE_BENDPOINT;
    return new DragRequest(type, start(), pointer(), modifiers(), Optional.of(grip));
  }
}
