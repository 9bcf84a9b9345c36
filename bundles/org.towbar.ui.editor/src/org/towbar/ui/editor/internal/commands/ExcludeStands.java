package org.towbar.ui.editor.internal.commands;

import java.util.List;
import org.towbar.model.Node;

/** Sets the stands that some stands exclude, whichever side's rule said so before. */
public record ExcludeStands(List<String> standIds, List<String> excludedIds) implements Edit {
  @Override
  public String label() {
    return "change excluded stands";
  }

  @Override
  public void apply(LayoutDraft draft) {
    for (Node other : draft.original().stands()) {
      draft.changeRule(
          other.id(),
          rule ->
              rule.withExcludes(
                  standIds.contains(other.id())
                      ? excludedIds.stream().filter(id -> !id.equals(other.id())).toList()
                      : rule.excludes().stream().filter(id -> !standIds.contains(id)).toList()));
    }
  }
}
