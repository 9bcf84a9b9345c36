package org.towbar.ui.editor.internal.commands;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.towbar.model.EdgeKind;
import org.towbar.model.Layout;

/** Names edges. A runway is renamed from end to end, since its name is what holds it together. */
public record RenameEdges(List<String> edgeIds, String name) implements Edit {
  @Override
  public String label() {
    return "rename";
  }

  @Override
  public void apply(LayoutDraft draft) {
    Layout layout = draft.original();
    Set<String> renamed = new LinkedHashSet<>(edgeIds);
    for (String id : edgeIds) {
      if (layout.edge(id).kind() == EdgeKind.RUNWAY) {
        renamed.addAll(EdgeGroups.wholeOf(layout, layout.edge(id)));
      }
    }
    new ChangeEdges(label(), renamed, edge -> edge.toBuilder().name(name).build()).apply(draft);
  }
}
