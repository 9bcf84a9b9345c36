package org.towbar.ui.editor.internal.parts;

import java.util.LinkedHashSet;
import java.util.Set;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.EditPolicy;
import org.eclipse.gef.Request;
import org.eclipse.gef.editparts.AbstractEditPart;
import org.eclipse.gef.requests.SelectionRequest;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.towbar.model.Edge;
import org.towbar.ui.editor.internal.commands.EdgeGroups;
import org.towbar.ui.editor.internal.policies.HoverPolicy;
import org.towbar.ui.editor.internal.tools.ElementTracker;
import org.towbar.ui.editor.internal.viewer.Element;
import org.towbar.ui.editor.internal.viewer.MapViewer;
import org.towbar.ui.workspace.Selection;

/** A node or an edge. It has no figure and no children. */
@NonNullByDefault({})
abstract class ElementPart extends AbstractEditPart {
  final MapViewer viewer;
  final Element element;

  ElementPart(MapViewer viewer, Element element) {
    this.viewer = viewer;
    this.element = element;
    setModel(element);
  }

  /** Answers a double click, which with Shift or Ctrl should add to the selection. */
  abstract void open(boolean adding);

  /** Selects the whole taxiway or runway of an edge. */
  void selectWhole(Edge edge, boolean adding) {
    Selection kept = adding ? viewer.selection() : Selection.NONE;
    Set<String> edges = new LinkedHashSet<>(kept.edges());
    edges.addAll(EdgeGroups.wholeOf(viewer.layout(), edge));
    viewer.select(Selection.ofLayout(kept.nodes(), edges));
  }

  @Override
  public void performRequest(Request request) {
    if (request instanceof SelectionRequest click && REQ_OPEN.equals(click.getType())) {
      open(click.isShiftKeyPressed() || click.isControlKeyPressed());
    }
  }

  @Override
  protected void createEditPolicies() {
    installEditPolicy(EditPolicy.SELECTION_FEEDBACK_ROLE, new HoverPolicy(viewer, element));
  }

  @Override
  public DragTracker getDragTracker(Request request) {
    return new ElementTracker(viewer, this);
  }

  @Override
  protected void addChildVisual(EditPart child, int index) {
    throw new UnsupportedOperationException("A node or an edge has no children");
  }

  @Override
  protected void removeChildVisual(EditPart child) {
    throw new UnsupportedOperationException("A node or an edge has no children");
  }
}
