package org.towbar.ui.editor.internal.commands;

import java.util.Collection;
import java.util.function.UnaryOperator;
import org.towbar.model.Edge;

/** Changes a property of some edges. */
public record ChangeEdges(String label, Collection<String> edgeIds, UnaryOperator<Edge> change)
    implements Edit {
  /** Closes edges, or opens them again. */
  public static ChangeEdges closing(Collection<String> edgeIds, boolean closed) {
    return new ChangeEdges(
        closed ? "close" : "reopen", edgeIds, edge -> edge.toBuilder().closed(closed).build());
  }

  @Override
  public void apply(LayoutDraft draft) {
    for (String id : edgeIds) {
      Edge before = draft.edge(id);
      if (draft.put(change.apply(before)).kind() != before.kind()) {
        draft.junctions().tidy(before.from());
        draft.junctions().tidy(before.to());
      }
    }
  }
}
