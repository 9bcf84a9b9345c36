package org.towbar.ui.editor.internal.policies;

import java.util.List;
import org.eclipse.gef.Request;
import org.eclipse.gef.editpolicies.AbstractEditPolicy;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.towbar.model.Edge;
import org.towbar.model.Layout;
import org.towbar.ui.editor.internal.viewer.Captions;
import org.towbar.ui.editor.internal.viewer.Element;
import org.towbar.ui.editor.internal.viewer.Highlight;
import org.towbar.ui.editor.internal.viewer.MapViewer;

/** Lights up the node or edge under the mouse, and says what it is. */
@NonNullByDefault({})
public final class HoverPolicy extends AbstractEditPolicy {
  private final MapViewer viewer;
  private final Element element;
  private boolean showing;

  public HoverPolicy(MapViewer viewer, Element element) {
    this.viewer = viewer;
    this.element = element;
  }

  @Override
  public void showTargetFeedback(Request request) {
    if (REQ_SELECTION.equals(request.getType()) && !showing && element.existsIn(viewer.layout())) {
      showing = true;
      viewer
          .feedback()
          .show(pen -> Highlight.paint(pen, viewer.map().airport(), List.of(element), 0.55));
      viewer.feedback().describe(description(viewer.layout()));
    }
  }

  private String description(Layout layout) {
    if (element.kind() == Element.Kind.NODE) {
      return Captions.of(layout.node(element.id()));
    }
    Edge edge = layout.edge(element.id());
    return Captions.of(edge)
        + ": "
        + Captions.details(layout, edge)
        + ". Double-click selects all of it.";
  }

  @Override
  public void eraseTargetFeedback(Request request) {
    if (REQ_SELECTION.equals(request.getType())) {
      erase();
    }
  }

  @Override
  public void deactivate() {
    erase();
  }

  private void erase() {
    if (showing) {
      showing = false;
      viewer.feedback().erase();
      viewer.feedback().describe("");
    }
  }
}
