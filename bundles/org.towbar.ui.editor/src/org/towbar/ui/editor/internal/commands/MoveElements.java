package org.towbar.ui.editor.internal.commands;

import java.util.LinkedHashSet;
import java.util.Set;
import org.towbar.model.Edge;
import org.towbar.model.Layout;
import org.towbar.model.Node;
import org.towbar.model.Point;
import org.towbar.ui.workspace.Selection;

/** Moves nodes and edges. An edge takes its ends along, and keeps its shape if both ends move. */
public record MoveElements(Selection moved, double eastMetres, double northMetres) implements Edit {
  @Override
  public String label() {
    return "move";
  }

  @Override
  public void apply(LayoutDraft draft) {
    Layout layout = draft.original();
    Set<String> nodeIds = new LinkedHashSet<>(moved.nodes());
    for (String id : moved.edges()) {
      nodeIds.add(layout.edge(id).from());
      nodeIds.add(layout.edge(id).to());
    }
    for (String id : nodeIds) {
      Node node = layout.node(id);
      draft.put(node.withPosition(shifted(node.position())));
      for (Edge edge : layout.edgesAt(id)) {
        if (edge.from().equals(id) && nodeIds.contains(edge.to())) {
          draft.put(
              edge.toBuilder().bends(edge.bends().stream().map(this::shifted).toList()).build());
        }
      }
    }
    draft.procedures().moveStops(stop -> movesWith(layout, nodeIds, stop) ? shifted(stop) : stop);
  }

  /** Whether a pushback's stop point lies on a moved node, or on an edge that moves whole. */
  private static boolean movesWith(Layout layout, Set<String> nodeIds, Point stop) {
    double near = Junctions.SAME_PLACE_METRES;
    return nodeIds.stream()
        .anyMatch(
            id ->
                layout.node(id).position().distanceTo(stop) < near
                    || layout.edgesAt(id).stream()
                        .anyMatch(
                            edge ->
                                edge.from().equals(id)
                                    && nodeIds.contains(edge.to())
                                    && layout.line(edge).distanceTo(stop) < near));
  }

  private Point shifted(Point point) {
    return point.plus(eastMetres, northMetres);
  }
}
