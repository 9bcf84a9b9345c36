package org.towbar.ui.editor.internal.commands;

import java.util.List;
import org.towbar.model.Point;

/** Gives an edge other bends. */
public record BendEdge(String edgeId, List<Point> bends) implements Edit {
  @Override
  public String label() {
    return "bend";
  }

  @Override
  public void apply(LayoutDraft draft) {
    draft.put(draft.edge(edgeId).toBuilder().bends(bends).build());
  }
}
