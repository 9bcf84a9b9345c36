package org.towbar.ui.editor.internal.commands;

import org.towbar.model.Scenario;

/** One undoable change. Tools preview it on a {@link Draft} before they make it a command. */
public interface Edit {
  /** Completes "Undo ...". */
  String label();

  /**
   * Throws {@link IllegalArgumentException}, with a sentence for the user, if it cannot be done.
   */
  void apply(Draft draft);

  default Draft draftOn(Scenario scenario) {
    Draft draft = new Draft(scenario);
    apply(draft);
    return draft;
  }
}
