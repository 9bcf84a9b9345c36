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
  }

  private Point shifted(Point point) {
    return point.plus(eastMetres, northMetres);
  }
}
