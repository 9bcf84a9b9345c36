package org.towbar.ui.scenario.wizards;

import org.eclipse.e4.core.di.annotations.Execute;
import org.towbar.ui.files.Opening;
import org.towbar.ui.workspace.Jobs;

/** File > Import > Airport Layout. */
public final class ImportLayoutHandler {
  @Execute
  void execute(Opening opening, Jobs jobs) {
    LayoutWizard.open(opening, jobs, "");
  }
}
