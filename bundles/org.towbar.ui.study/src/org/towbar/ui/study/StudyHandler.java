package org.towbar.ui.study;

import java.time.LocalTime;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.e4.core.di.annotations.CanExecute;
import org.eclipse.e4.core.di.annotations.Execute;
import org.eclipse.jface.wizard.WizardDialog;
import org.towbar.model.Scenario;
import org.towbar.study.Study;
import org.towbar.ui.widgets.Dialogs;
import org.towbar.ui.workspace.Jobs;
import org.towbar.ui.workspace.OpenScenario;
import org.towbar.ui.workspace.Parts;
import org.towbar.ui.workspace.Scenarios;

/** Opens the wizard for the active scenario, and runs the study as a job on a snapshot. */
public final class StudyHandler {
  static final String COMMAND = "org.towbar.ui.study.start";

  @CanExecute
  public boolean canExecute(Scenarios scenarios) {
    return scenarios.active().isPresent();
  }

  @Execute
  public void execute(Scenarios scenarios, StudyHistory history, Jobs jobs, Parts parts) {
    OpenScenario open = scenarios.active().orElseThrow();
    Scenario snapshot = open.scenario();
    if (snapshot.flights().isEmpty() && snapshot.layout().stands().isEmpty()) {
      Dialogs.inform(
          "Study",
          open.title() + " has no flights and no stands. Draw or import an airport first.");
      return;
    }
    List<OpenScenario> others = scenarios.all().stream().filter(other -> other != open).toList();
    Consumer<Study> start =
        study -> {
          history.remember(study);
          jobs.start(
              "Studying " + open.title(),
              study::run,
              result -> {
                history.add(new FinishedStudy(result, open, snapshot, LocalTime.now()));
                parts.show(StudyPart.ID);
              });
        };
    WizardDialog dialog =
        new WizardDialog(Dialogs.shell(), new StudyWizard(snapshot, others, history, start));
    dialog.setHelpAvailable(false);
    dialog.open();
  }
}
