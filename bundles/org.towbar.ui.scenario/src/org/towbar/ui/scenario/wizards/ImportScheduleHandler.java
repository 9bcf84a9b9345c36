package org.towbar.ui.scenario.wizards;

import org.eclipse.e4.core.di.annotations.Execute;
import org.towbar.ui.widgets.Dialogs;
import org.towbar.ui.workspace.Jobs;
import org.towbar.ui.workspace.Parts;
import org.towbar.ui.workspace.Scenarios;

/** File > Import > Flight Schedule. */
public final class ImportScheduleHandler {
  @Execute
  void execute(Scenarios scenarios, Jobs jobs, Parts parts) {
    scenarios
        .active()
        .ifPresentOrElse(
            open -> {
              parts.show("org.towbar.ui.scenario.flights");
              ScheduleWizard.open(open, jobs);
            },
            () ->
                Dialogs.inform(
                    "Import Schedule", "A schedule needs an airport. Open or import one first."));
  }
}
