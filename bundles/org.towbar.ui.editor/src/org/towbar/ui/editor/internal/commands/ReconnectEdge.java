package org.towbar.ui.editor.internal.commands;

import org.towbar.model.Edge;

/** Takes one end of an edge off its node and puts it somewhere else. */
public record ReconnectEdge(String edgeId, boolean atStart, Anchor target) implements Edit {
  @Override
  public String label() {
    return "reconnect";
  }

  @Override
  public void apply(LayoutDraft draft) {
    String nodeId = draft.junctions().at(target).id();
    Edge edge = draft.edge(edgeId);
    if (nodeId.equals(atStart ? edge.to() : edge.from())) {
      throw new IllegalArgumentException("An edge cannot end where it starts");
    }
    draft.put((atStart ? edge.toBuilder().from(nodeId) : edge.toBuilder().to(nodeId)).build());
    draft.junctions().tidy(atStart ? edge.from() : edge.to());
    draft.junctions().tidy(nodeId);
  }
}
