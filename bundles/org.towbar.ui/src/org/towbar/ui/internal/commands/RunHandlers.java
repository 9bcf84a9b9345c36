package org.towbar.ui.internal.commands;

import jakarta.inject.Named;
import org.eclipse.e4.core.contexts.IEclipseContext;
import org.eclipse.e4.core.di.annotations.CanExecute;
import org.eclipse.e4.core.di.annotations.Execute;
import org.eclipse.e4.core.di.annotations.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.towbar.model.Settings;
import org.towbar.ui.internal.LiveSolving;
import org.towbar.ui.internal.Solving;
import org.towbar.ui.widgets.Typing;
import org.towbar.ui.workspace.JobProgress;
import org.towbar.ui.workspace.Jobs;
import org.towbar.ui.workspace.OpenScenario;
import org.towbar.ui.workspace.Scenarios;

/** The Run menu. */
public final class RunHandlers {
  private RunHandlers() {}

  public static final class Solve {
    @CanExecute
    boolean canExecute(Scenarios scenarios) {
      return scenarios.active().isPresent();
    }

    @Execute
    void execute(
        Scenarios scenarios, Solving solving, @Optional @Named("method") @Nullable String method) {
      Typing.commit();
      OpenScenario open = scenarios.active().orElseThrow();
      solving.solve(
          open, method == null ? open.scenario().settings().get(Settings.METHOD) : method);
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
      jobs.shown().forEach(JobProgress::cancel);
    }
  }
}
