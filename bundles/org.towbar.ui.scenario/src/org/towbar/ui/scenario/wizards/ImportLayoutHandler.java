package org.towbar.ui.scenario.wizards;

import org.eclipse.e4.core.di.annotations.Execute;
import org.towbar.ui.files.FileOpening;
import org.towbar.ui.workspace.Jobs;

/** File > Import > Airport Layout. */
public final class ImportLayoutHandler {
  @Execute
  void execute(FileOpening opening, Jobs jobs) {
    LayoutWizard.open(opening, jobs, "");
  }
}
