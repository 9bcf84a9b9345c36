package org.towbar.ui.editor.internal.commands;

import java.util.List;

/** Splits edges with new junctions. The pieces share a length override between them. */
public record SplitEdges(List<Anchor.OnEdge> places) implements Edit {
  @Override
  public String label() {
    return "split";
  }

  @Override
  public void apply(LayoutDraft draft) {
    draft.select(places.stream().map(draft.junctions()::at).toList(), List.of());
  }
}
