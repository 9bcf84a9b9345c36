package org.towbar.ui.editor.internal.parts;

import java.util.List;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.IFigure;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.EditPolicy;
import org.eclipse.gef.Request;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.eclipse.gef.requests.SelectionRequest;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.towbar.ui.editor.internal.policies.CreatePolicy;
import org.towbar.ui.editor.internal.policies.MovePolicy;
import org.towbar.ui.editor.internal.tools.GroundTracker;
import org.towbar.ui.editor.internal.tools.MarqueeTracker;
import org.towbar.ui.editor.internal.viewer.Element;
import org.towbar.ui.editor.internal.viewer.MapViewer;
import org.towbar.ui.editor.internal.viewer.PartSource;

/** The whole layout. It makes its children on demand, so a large airport opens at once. */
@NonNullByDefault({})
public final class LayoutPart extends AbstractGraphicalEditPart implements PartSource {
  private final MapViewer viewer;
  private final Runnable rename;

  /** The action is what a double click on a stand does. */
  public LayoutPart(MapViewer viewer, Runnable rename) {
    this.viewer = viewer;
    this.rename = rename;
    setModel(viewer.open());
  }

  @Override
  public EditPart partFor(Element element) {
    if (viewer.getEditPartRegistry().get(element) instanceof EditPart known) {
      return known;
    }
    EditPart part =
        element.kind() == Element.Kind.NODE
            ? new NodePart(viewer, element, rename)
            : new EdgePart(viewer, element);
    addChild(part, -1);
    return part;
  }

  @Override
  protected void refreshChildren() {
    List<?> parts = getChildren();
    for (Object child : List.copyOf(parts)) {
      if (child instanceof ElementPart part && !part.element.existsIn(viewer.layout())) {
        removeChild(part);
      }
    }
  }

  @Override
  protected void createEditPolicies() {
    installEditPolicy(EditPolicy.LAYOUT_ROLE, new MovePolicy());
    installEditPolicy(EditPolicy.CONTAINER_ROLE, new CreatePolicy());
  }

  @Override
  public DragTracker getDragTracker(Request request) {
    boolean box =
        request instanceof SelectionRequest press
            && (press.isShiftKeyPressed() || press.isControlKeyPressed());
    return box ? new MarqueeTracker(viewer) : new GroundTracker(viewer);
  }

  @Override
  public EditPart getTargetEditPart(Request request) {
    return this;
  }

  @Override
  protected IFigure createFigure() {
    return new Figure();
  }

  @Override
  protected void addChildVisual(EditPart child, int index) {
    // The chart draws the children.
  }

  @Override
  protected void removeChildVisual(EditPart child) {
    // The chart draws the children.
  }
}
