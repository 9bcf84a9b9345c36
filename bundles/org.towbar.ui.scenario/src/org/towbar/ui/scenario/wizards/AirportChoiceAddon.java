package org.towbar.ui.scenario.wizards;

import jakarta.inject.Inject;
import org.towbar.ui.files.FileOpening;
import org.towbar.ui.workspace.Jobs;

/** Sends a drawing or a file of several airports, however it was opened, to the wizard. */
public final class AirportChoiceAddon {
  @Inject
  AirportChoiceAddon(FileOpening opening, Jobs jobs) {
    opening.setAirportChooser(file -> LayoutWizard.open(opening, jobs, file.toString()));
  }
}
