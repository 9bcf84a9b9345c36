package org.towbar.ui.scenario.wizards;

import org.eclipse.e4.core.di.annotations.CanExecute;
import org.eclipse.e4.core.di.annotations.Execute;
import org.towbar.ui.workspace.Jobs;
import org.towbar.ui.workspace.Scenarios;

/** Run > Calibrate. */
public final class CalibrateHandler {
  @CanExecute
  boolean canExecute(Scenarios scenarios) {
    return scenarios.active().isPresent();
  }

  @Execute
  void execute(Scenarios scenarios, Jobs jobs) {
    scenarios.active().ifPresent(open -> ReadingPage.open(new CalibrationWizard(open, jobs)));
  }
}
