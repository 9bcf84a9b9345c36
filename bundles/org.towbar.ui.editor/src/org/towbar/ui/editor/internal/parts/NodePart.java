package org.towbar.ui.editor.internal.parts;

import java.util.Comparator;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.towbar.model.Edge;
import org.towbar.model.EdgeKind;
import org.towbar.model.Node;
import org.towbar.model.NodeKind;
import org.towbar.model.Point;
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
    Node node = viewer.layout().node(element.id());
    if (node.kind() == NodeKind.JUNCTION || node.kind() == NodeKind.RUNWAY) {
      // Junctions lie so thick on a taxiway that this click was surely meant for the taxiway.
      List<Edge> own = viewer.layout().edgesAt(node.id());
      Point at = viewer.map().pointer().orElse(node.position());
      own.stream()
          .min(
              Comparator.comparing((Edge edge) -> edge.kind() == EdgeKind.LEAD_IN)
                  .thenComparingDouble(edge -> viewer.layout().line(edge).distanceTo(at)))
          .ifPresent(edge -> selectWhole(edge, adding));
    } else if (!adding) {
      viewer.select(this);
      // After the release of the button, which would take the focus back.
      viewer.map().getDisplay().asyncExec(rename);
    }
  }
}
