package org.towbar.ui.editor.internal.commands;

import java.util.Set;
import org.towbar.model.Edge;

/**
 * Makes edges one-way. Edges that continue one another are turned to run the same way, since a
 * taxiway's pieces may have been drawn in either direction.
 */
public record MakeOneWay(Set<String> edgeIds) implements Edit {
  /** This edit, or the one that makes the edges two-way. */
  public static Edit or(boolean oneWay, Set<String> edgeIds) {
    return oneWay
        ? new MakeOneWay(edgeIds)
        : new ChangeEdges("make two-way", edgeIds, edge -> edge.toBuilder().oneWay(false).build());
  }

  @Override
  public String label() {
    return "make one-way";
  }

  @Override
  public void apply(LayoutDraft draft) {
    EdgeGroups.runningOneWay(draft, edgeIds)
        .forEach(
            (id, forwards) -> {
              Edge edge = forwards ? draft.edge(id) : ReverseEdges.reversed(draft.edge(id));
              draft.put(edge.toBuilder().oneWay(true).build());
            });
  }
}
