package org.towbar.ui.editor.internal.commands;

import java.util.List;
import org.towbar.model.Node;
import org.towbar.model.NodeKind;

/** Names a node, or numbers several in order from a first name. */
public record RenameNodes(List<String> nodeIds, String firstName) implements Edit {
  @Override
  public String label() {
    return "rename";
  }

  @Override
  public void apply(LayoutDraft draft) {
    String name = firstName;
    for (String id : nodeIds) {
      Node node = draft.put(draft.node(id).withName(name));
      // The nodes of a runway share its name.
      if (!name.isEmpty() && node.kind() != NodeKind.RUNWAY) {
        name = NewNames.next(name);
      }
    }
  }
}
