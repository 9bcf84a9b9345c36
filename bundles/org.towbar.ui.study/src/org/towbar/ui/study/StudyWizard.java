package org.towbar.ui.study;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jface.wizard.Wizard;
import org.towbar.model.Scenario;
import org.towbar.study.Study;
import org.towbar.ui.workspace.OpenScenario;

/** Asks which question to answer, and then for that study's options. */
final class StudyWizard extends Wizard {
  private final OptionsPage options;
  private final KindPage kinds;
  private final Consumer<Study> start;

  StudyWizard(
      Scenario scenario, List<OpenScenario> others, StudyHistory history, Consumer<Study> start) {
    this.start = start;
    options = new OptionsPage(scenario, others, history);
    kinds = new KindPage(scenario, history.lastKind(), options::setKind);
    setWindowTitle("Study");
  }

  @Override
  public void addPages() {
    addPage(kinds);
    addPage(options);
  }

  @Override
  public boolean performFinish() {
    start.accept(options.study());
    return true;
  }
}
