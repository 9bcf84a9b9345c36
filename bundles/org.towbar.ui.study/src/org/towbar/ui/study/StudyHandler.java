package org.towbar.ui.study;

import java.util.Optional;
import org.eclipse.e4.core.di.annotations.CanExecute;
import org.eclipse.e4.core.di.annotations.Execute;
import org.towbar.model.Scenario;
import org.towbar.ui.widgets.Dialogs;
import org.towbar.ui.workspace.OpenScenario;
import org.towbar.ui.workspace.Scenarios;

/** Opens the wizard for the active scenario. */
public final class StudyHandler {
  static final String COMMAND = "org.towbar.ui.study.start";

  @CanExecute
  public boolean canExecute(Scenarios scenarios) {
    return scenarios.active().isPresent();
  }

  @Execute
  void execute(Scenarios scenarios, Studying studying) {
    OpenScenario open = scenarios.active().orElseThrow();
    Scenario snapshot = open.scenario();
    if (snapshot.flights().isEmpty() && snapshot.layout().stands().isEmpty()) {
      Dialogs.inform(
          "Study",
          open.title() + " has no flights and no stands. Draw or import an airport first.");
      return;
    }
    studying.ask(Optional.empty());
  }
}
