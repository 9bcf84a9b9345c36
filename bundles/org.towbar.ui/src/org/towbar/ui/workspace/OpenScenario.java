package org.towbar.ui.workspace;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.eclipse.gef.commands.CommandStack;
import org.eclipse.jdt.annotation.Nullable;
import org.towbar.model.Scenario;

/** A scenario that is being edited: its present value, its file and its undo history. */
public final class OpenScenario {
  /** What a new scenario is called. */
  public static final String UNTITLED = "Untitled";

  private static final int UNDO_LIMIT = 1000;

  private final CommandStack commandStack = new CommandStack();
  private final Signal changed = new Signal();
  private Scenario scenario;
  private @Nullable Scenario saved;
  private @Nullable Path file;
  private @Nullable OpenScenario baseline;

  /** Starts clean and without a file. It needs no window. */
  public OpenScenario(Scenario scenario) {
    this.scenario = scenario;
    saved = scenario;
    commandStack.setUndoLimit(UNDO_LIMIT);
  }

  /** The present value. It is immutable, so a job may keep it as its snapshot. */
  public Scenario scenario() {
    return scenario;
  }

  /** The one history of the map, the flights table and the settings page. */
  public CommandStack commandStack() {
    return commandStack;
  }

  /** Fires after each edit, undo, redo and save. */
  public Signal changed() {
    return changed;
  }

  /**
   * Makes an undoable change. If the change throws, or gives an equal scenario, nothing happens.
   *
   * @param label completes "Undo ...", such as "delete 3 flights"
   */
  public void edit(String label, UnaryOperator<Scenario> change) {
    Scenario next = change.apply(scenario);
    if (!next.equals(scenario)) {
      commandStack.execute(new ChangeScenario(this, label, unused -> next));
    }
  }

  public Optional<Path> file() {
    return Optional.ofNullable(file);
  }

  /** The scenario that this one is an option of. Its map shows the differences. */
  public Optional<OpenScenario> baseline() {
    return Optional.ofNullable(baseline);
  }

  public void setBaseline(@Nullable OpenScenario value) {
    baseline = value;
    changed.fire();
  }

  /** The file's name, or the scenario's until it has a file. */
  public String title() {
    Path path = file;
    if (path != null) {
      return String.valueOf(path.getFileName());
    }
    return scenario.name().isBlank() ? UNTITLED : scenario.name();
  }

  /** Whether closing would lose work. Undoing back to the saved value makes it clean again. */
  public boolean isDirty() {
    return scenario != saved;
  }

  /** Records that a file holds this value, which edits made during the save may have outgrown. */
  public void markSaved(Path path, Scenario value) {
    file = path;
    saved = value;
    changed.fire();
  }

  /** Records that no file holds this scenario, as after a crash. */
  public void markUnsaved() {
    saved = null;
    changed.fire();
  }

  void set(Scenario value) {
    scenario = value;
    changed.fire();
  }
}
