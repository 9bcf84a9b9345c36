package org.towbar.ui.editor.internal.commands;

import java.util.List;
import org.towbar.model.Edge;
import org.towbar.model.EdgeKind;

/** Draws a taxiway through two or more anchors. One that extends a dead end takes its name. */
public record AddTaxiway(List<Anchor> anchors) implements Edit {
  public AddTaxiway {
    anchors = List.copyOf(anchors);
  }

  @Override
  public String label() {
    return "add taxiway";
  }

  @Override
  public void apply(LayoutDraft draft) {
    String name = "";
    if (anchors.get(0) instanceof Anchor.AtNode start) {
      List<Edge> edges = draft.edgesAt(start.nodeId());
      if (edges.size() == 1 && edges.get(0).kind() == EdgeKind.TAXIWAY) {
        name = edges.get(0).name();
      }
    }
    draft.select(List.of(), Paving.lay(draft, anchors, EdgeKind.TAXIWAY, name));
  }
}
