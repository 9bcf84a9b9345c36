package org.towbar.ui.study;

import jakarta.inject.Inject;
import java.time.LocalDateTime;
import java.util.Map;
import java.util.Optional;
import org.eclipse.e4.core.di.annotations.Creatable;
import org.eclipse.jface.wizard.WizardDialog;
import org.towbar.study.StudyKind;
import org.towbar.ui.widgets.Dialogs;
import org.towbar.ui.workspace.Jobs;
import org.towbar.ui.workspace.OpenScenario;
import org.towbar.ui.workspace.Parts;
import org.towbar.ui.workspace.Scenarios;

/** Asks for studies, runs each as a job on a snapshot, and shows its result. */
@Creatable
record Studying(Scenarios scenarios, StudyHistory history, Jobs jobs, Parts parts) {
  @Inject
  Studying {}

  /** Opens the wizard for the active scenario; with a kind, at that one's first page. */
  void ask(Optional<StudyKind> kind) {
    WizardDialog dialog =
        new WizardDialog(
            Dialogs.shell(),
            new StudyWizard(
                scenarios,
                history,
                kind,
                request -> {
                  history.remember(request.study());
                  start(request);
                }));
    dialog.setHelpAvailable(false);
    dialog.open();
  }

  void start(Request request) {
    OpenScenario own = request.sources().get(0).open();
    if (request.study().kind() == StudyKind.OPTIONS) {
      own.setBaseline(null);
      request.sources().stream().skip(1).forEach(option -> option.open().setBaseline(own));
    }
    jobs.start(
        "Studying " + own.title(),
        request.study()::run,
        result -> {
          history.add(new FinishedStudy(result, request.sources(), LocalDateTime.now(), Map.of()));
          parts.show(StudyPart.ID);
        });
  }
}
