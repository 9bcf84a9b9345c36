package org.towbar.ui.editor.internal.commands;

import java.util.List;
import java.util.function.UnaryOperator;
import org.towbar.model.Node;

/** Changes a property of some nodes. */
public record ChangeNodes(String label, List<String> nodeIds, UnaryOperator<Node> change)
    implements Edit {
  @Override
  public void apply(LayoutDraft draft) {
    nodeIds.forEach(id -> draft.put(change.apply(draft.node(id))));
  }
}
