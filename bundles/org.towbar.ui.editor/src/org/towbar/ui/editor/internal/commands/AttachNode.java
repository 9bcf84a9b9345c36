package org.towbar.ui.editor.internal.commands;

import java.util.List;
import org.towbar.model.Node;

/** Drops a node on another node or on an edge, so that they become one junction. */
public record AttachNode(String nodeId, Anchor target) implements Edit {
  @Override
  public String label() {
    return target instanceof Anchor.AtNode ? "merge nodes" : "join to edge";
  }

  @Override
  public void apply(LayoutDraft draft) {
    Node there = draft.junctions().at(target);
    new MergeNodes(List.of(there.id(), nodeId)).apply(draft);
  }
}
