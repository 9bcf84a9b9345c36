package org.towbar.ui.editor.internal.commands;

import java.util.Optional;
import org.towbar.model.Scenario;
import org.towbar.ui.workspace.ChangeScenario;
import org.towbar.ui.workspace.OpenScenario;
import org.towbar.ui.workspace.Selection;

/** An edit on a scenario's command stack. It is worked out when made, so executing cannot fail. */
public final class EditCommand extends ChangeScenario {
  private final Optional<Selection> made;
  private final boolean changes;

  private EditCommand(OpenScenario open, String label, Scenario after, Optional<Selection> made) {
    super(open, label, before -> after);
    this.made = made;
    changes = !after.equals(open.scenario());
  }

  /**
   * Throws {@link IllegalArgumentException}, with a sentence for the user, if the edit is refused.
   */
  public static EditCommand of(OpenScenario open, Edit edit) {
    LayoutDraft draft = edit.draftOn(open.scenario());
    return new EditCommand(open, edit.label(), draft.toScenario(), draft.selection());
  }

  /** What the edit made, which should be selected next; empty if the selection should stay. */
  public Optional<Selection> made() {
    return made;
  }

  @Override
  public boolean canExecute() {
    return changes;
  }
}
