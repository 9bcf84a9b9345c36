package org.towbar.ui.internal.commands;

import org.eclipse.e4.core.contexts.IEclipseContext;
import org.eclipse.e4.core.di.annotations.CanExecute;
import org.eclipse.e4.core.di.annotations.Execute;
import org.towbar.ui.widgets.Typing;
import org.towbar.ui.workspace.OpenScenario;
import org.towbar.ui.workspace.Scenarios;

/** A handler that needs an active scenario. */
public abstract class ScenarioHandler {
  protected boolean appliesTo(OpenScenario scenario) {
    return true;
  }

  protected abstract void run(OpenScenario scenario, IEclipseContext context);

  @CanExecute
  public final boolean canExecute(Scenarios scenarios) {
    return scenarios.active().filter(this::appliesTo).isPresent();
  }

  @Execute
  public final void execute(Scenarios scenarios, IEclipseContext context) {
    Typing.commit();
    scenarios.active().filter(this::appliesTo).ifPresent(scenario -> run(scenario, context));
  }
}
