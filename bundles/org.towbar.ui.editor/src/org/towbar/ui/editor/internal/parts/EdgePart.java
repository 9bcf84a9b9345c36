package org.towbar.ui.editor.internal.parts;

import java.util.Optional;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.EditPolicy;
import org.eclipse.gef.Request;
import org.eclipse.gef.requests.SelectionRequest;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.towbar.ui.editor.internal.policies.BendPolicy;
import org.towbar.ui.editor.internal.policies.ReconnectPolicy;
import org.towbar.ui.editor.internal.tools.GripTracker;
import org.towbar.ui.editor.internal.viewer.Element;
import org.towbar.ui.editor.internal.viewer.Grip;
import org.towbar.ui.editor.internal.viewer.MapViewer;

/** A piece of taxiway, lead-in or runway. */
@NonNullByDefault({})
final class EdgePart extends ElementPart {
  EdgePart(MapViewer viewer, Element element) {
    super(viewer, element);
  }

  @Override
  protected void createEditPolicies() {
    super.createEditPolicies();
    installEditPolicy(EditPolicy.CONNECTION_BENDPOINTS_ROLE, new BendPolicy());
    installEditPolicy(EditPolicy.CONNECTION_ENDPOINTS_ROLE, new ReconnectPolicy());
  }

  @Override
  public DragTracker getDragTracker(Request request) {
    if (request instanceof SelectionRequest press) {
      Optional<Grip> grip = viewer.gripAt(viewer.toWorld(press.getLocation()));
      if (grip.isPresent()) {
        return new GripTracker(viewer, this, grip.get());
      }
    }
    return super.getDragTracker(request);
  }

  @Override
  void open(boolean adding) {
    selectWhole(viewer.layout().edge(element.id()), adding);
  }
}
