package org.towbar.ui.editor.internal.parts;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.towbar.ui.editor.internal.viewer.Element;
import org.towbar.ui.editor.internal.viewer.MapViewer;

/** A stand, junction, holding point or point on a runway. */
@NonNullByDefault({})
final class NodePart extends ElementPart {
  private final Runnable rename;

  NodePart(MapViewer viewer, Element element, Runnable rename) {
    super(viewer, element);
    this.rename = rename;
  }

  @Override
  void open(boolean adding) {
    if (!adding) {
      viewer.select(this);
      // After the release of the button, which would take the focus back.
      viewer.map().getDisplay().asyncExec(rename);
    }
  }
}
