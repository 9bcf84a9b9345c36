package org.towbar.ui.editor.internal.commands;

import java.util.List;
import java.util.Set;
import org.towbar.model.Layout;
import org.towbar.model.NodeKind;

/** Makes one edge of neighbours that are alike and meet nothing else. */
public record JoinEdges(Set<String> edgeIds) implements Edit {
  @Override
  public String label() {
    return "merge edges";
  }

  @Override
  public void apply(LayoutDraft draft) {
    Layout layout = draft.original();
    boolean joined = false;
    for (String id : edgeIds) {
      for (String end : List.of(layout.edge(id).from(), layout.edge(id).to())) {
        NodeKind kind = layout.node(end).kind();
        if ((kind == NodeKind.JUNCTION || kind == NodeKind.RUNWAY)
            && layout.edgesAt(end).stream().allMatch(edge -> edgeIds.contains(edge.id()))) {
          joined |= draft.junctions().dissolve(end).isPresent();
        }
      }
    }
    if (!joined) {
      throw new IllegalArgumentException(
          "Edges can be merged only where two with the same properties and directions meet, and no third");
    }
    draft.select(List.of(), edgeIds.stream().flatMap(id -> draft.findEdge(id).stream()).toList());
  }
}
