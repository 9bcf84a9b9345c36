package org.towbar.ui.editor.internal.commands;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.towbar.model.Edge;
import org.towbar.model.Point;

/** Turns edges round, which for a one-way edge changes the way that it may be used. */
public record ReverseEdges(Set<String> edgeIds) implements Edit {
  static Edge reversed(Edge edge) {
    List<Point> bends = new ArrayList<>(edge.bends());
    Collections.reverse(bends);
    return edge.toBuilder().from(edge.to()).to(edge.from()).bends(bends).build();
  }

  @Override
  public String label() {
    return "reverse";
  }

  @Override
  public void apply(LayoutDraft draft) {
    edgeIds.forEach(id -> draft.put(reversed(draft.edge(id))));
  }
}
