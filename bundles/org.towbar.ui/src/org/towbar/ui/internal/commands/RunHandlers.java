package org.towbar.ui.internal.commands;

import org.eclipse.e4.core.contexts.IEclipseContext;
import org.eclipse.e4.core.di.annotations.CanExecute;
import org.eclipse.e4.core.di.annotations.Execute;
import org.towbar.model.Settings;
import org.towbar.ui.internal.LiveSolving;
import org.towbar.ui.internal.Solving;
import org.towbar.ui.workspace.Jobs;
import org.towbar.ui.workspace.OpenScenario;
import org.towbar.ui.workspace.Task;

/** The Run menu. */
public final class RunHandlers {
  private RunHandlers() {}

  public static final class Solve extends ScenarioHandler {
    @Override
    protected void run(OpenScenario scenario, IEclipseContext context) {
      String method =
          context.get("method") instanceof String chosen
              ? chosen
              : scenario.scenario().settings().get(Settings.METHOD);
      context.get(Solving.class).solve(scenario, method);
    }
  }

  public static final class Compare extends ScenarioHandler {
    @Override
    protected void run(OpenScenario scenario, IEclipseContext context) {
      context.get(Solving.class).compare(scenario);
    }
  }

  public static final class ToggleLive {
    @Execute
    void execute(LiveSolving live) {
      live.setOn(!live.isOn());
    }
  }

  public static final class Cancel {
    @CanExecute
    boolean canExecute(Jobs jobs) {
      return !jobs.shown().isEmpty();
    }

    @Execute
    void execute(Jobs jobs) {
      jobs.shown().forEach(Task::cancel);
    }
  }
}
