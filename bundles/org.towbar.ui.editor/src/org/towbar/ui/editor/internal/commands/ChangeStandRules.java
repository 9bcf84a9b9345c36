package org.towbar.ui.editor.internal.commands;

import java.util.List;
import java.util.function.UnaryOperator;
import org.towbar.model.StandRule;

/** Changes a part of the rules of some stands. */
public record ChangeStandRules(String label, List<String> standIds, UnaryOperator<StandRule> change)
    implements Edit {
  @Override
  public void apply(LayoutDraft draft) {
    standIds.forEach(id -> draft.changeRule(id, change));
  }
}
