package org.towbar.ui.scenario.wizards;

import java.time.ZoneId;
import java.util.Optional;
import org.eclipse.jface.wizard.Wizard;
import org.towbar.model.Scenario;
import org.towbar.ui.workspace.Jobs;
import org.towbar.ui.workspace.OpenScenario;

/** Reads recorded movements, fits the scenario to them, and applies the fit as one edit. */
final class CalibrationWizard extends Wizard {
  private final OpenScenario target;
  private final ColumnsPage records;
  private final FitPage fit;

  CalibrationWizard(OpenScenario target, Jobs jobs) {
    this.target = target;
    setWindowTitle("Calibrate");
    records = new ColumnsPage(jobs, target.scenario(), Optional.empty());
    records.preferActualTimes();
    records.setTitle("Recorded movements");
    records.setDescription(
        "Choose a file with each flight's stand and runway, and AOBT with ATOT or ALDT with AIBT. A week or more is best.");
    fit = new FitPage(jobs, target.scenario(), records);
    addPage(records);
    addPage(fit);
  }

  @Override
  public boolean canFinish() {
    return getContainer().getCurrentPage() == fit && fit.isPageComplete();
  }

  @Override
  public boolean performFinish() {
    Scenario fitted = fit.result();
    Optional<ZoneId> zone = records.zone().or(fitted.operations()::zone);
    target.edit(
        "calibration",
        scenario ->
            scenario
                .withSettings(fitted.settings())
                .withOperations(fitted.operations().withZone(zone)));
    return true;
  }
}
