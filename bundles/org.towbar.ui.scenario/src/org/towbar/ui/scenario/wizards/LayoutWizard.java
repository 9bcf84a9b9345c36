package org.towbar.ui.scenario.wizards;

import org.eclipse.jface.wizard.Wizard;
import org.towbar.ui.files.FileOpening;
import org.towbar.ui.workspace.Jobs;

/** Imports an airport as a new scenario, after showing it with the repairs that it took. */
final class LayoutWizard extends Wizard {
  private final LayoutPage page;
  private final FileOpening opening;

  private LayoutWizard(FileOpening opening, Jobs jobs, String file) {
    this.opening = opening;
    page = new LayoutPage(jobs, file);
    setWindowTitle("Import Airport");
    addPage(page);
  }

  /** The file may be empty, for the user to choose. */
  static void open(FileOpening opening, Jobs jobs, String file) {
    ReadingPage.open(new LayoutWizard(opening, jobs, file));
  }

  @Override
  public boolean performFinish() {
    opening.openImported(page.scenario());
    return true;
  }
}
