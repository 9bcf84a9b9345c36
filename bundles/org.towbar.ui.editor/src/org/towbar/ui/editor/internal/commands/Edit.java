package org.towbar.ui.editor.internal.commands;

import org.towbar.model.Scenario;

/** One undoable change. Tools preview it on a {@link LayoutDraft} before they make it a command. */
public interface Edit {
  /** Completes "Undo ...". */
  String label();

  /**
   * Throws {@link IllegalArgumentException}, with a sentence for the user, if it cannot be done.
   */
  void apply(LayoutDraft draft);

  default LayoutDraft draftOn(Scenario scenario) {
    LayoutDraft draft = new LayoutDraft(scenario);
    apply(draft);
    return draft;
  }
}
