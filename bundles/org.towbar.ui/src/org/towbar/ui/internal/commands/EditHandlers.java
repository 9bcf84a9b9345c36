package org.towbar.ui.internal.commands;

import org.eclipse.e4.core.contexts.IEclipseContext;
import org.eclipse.e4.core.di.annotations.CanExecute;
import org.eclipse.e4.core.di.annotations.Execute;
import org.eclipse.swt.widgets.Display;
import org.towbar.ui.widgets.EditAction;
import org.towbar.ui.workspace.OpenScenario;
import org.towbar.ui.workspace.StatusLine;

/** The Edit menu. */
public final class EditHandlers {
  private EditHandlers() {}

  public static final class Undo extends ScenarioHandler {
    @Override
    protected boolean appliesTo(OpenScenario scenario) {
      return scenario.commandStack().canUndo();
    }

    @Override
    protected void run(OpenScenario scenario, IEclipseContext context) {
      String label = scenario.commandStack().getUndoCommand().getLabel();
      scenario.commandStack().undo();
      context.get(StatusLine.class).say(label == null ? "Undone" : "Undone: " + label);
    }
  }

  public static final class Redo extends ScenarioHandler {
    @Override
    protected boolean appliesTo(OpenScenario scenario) {
      return scenario.commandStack().canRedo();
    }

    @Override
    protected void run(OpenScenario scenario, IEclipseContext context) {
      String label = scenario.commandStack().getRedoCommand().getLabel();
      scenario.commandStack().redo();
      context.get(StatusLine.class).say(label == null ? "Redone" : "Redone: " + label);
    }
  }

  /** Passes a command on to the control that has the focus. */
  public abstract static class AtFocus {
    private final EditAction action;

    AtFocus(EditAction action) {
      this.action = action;
    }

    @CanExecute
    public boolean canExecute(Display display) {
      return action.at(display.getFocusControl()).isPresent();
    }

    @Execute
    public void execute(Display display) {
      action.at(display.getFocusControl()).ifPresent(Runnable::run);
    }
  }

  public static final class Cut extends AtFocus {
    public Cut() {
      super(EditAction.CUT);
    }
  }

  public static final class Copy extends AtFocus {
    public Copy() {
      super(EditAction.COPY);
    }
  }

  public static final class Paste extends AtFocus {
    public Paste() {
      super(EditAction.PASTE);
    }
  }

  public static final class Delete extends AtFocus {
    public Delete() {
      super(EditAction.DELETE);
    }
  }

  public static final class SelectAll extends AtFocus {
    public SelectAll() {
      super(EditAction.SELECT_ALL);
    }
  }

  public static final class Find extends AtFocus {
    public Find() {
      super(EditAction.FIND);
    }
  }
}
