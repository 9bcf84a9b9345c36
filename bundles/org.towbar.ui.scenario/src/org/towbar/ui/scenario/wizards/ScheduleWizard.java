package org.towbar.ui.scenario.wizards;

import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.wizard.Wizard;
import org.towbar.model.Figures;
import org.towbar.model.Flight;
import org.towbar.ui.scenario.flights.FlightEdits;
import org.towbar.ui.workspace.Jobs;
import org.towbar.ui.workspace.OpenScenario;

/**
 * Reads a schedule into a scenario: first what its columns mean, then the flights that it gives.
 */
public final class ScheduleWizard extends Wizard {
  private final OpenScenario target;
  private final ColumnsPage columns;
  private final ReviewPage review;

  private ScheduleWizard(OpenScenario target, Jobs jobs, Optional<String> pasted) {
    this.target = target;
    setWindowTitle(pasted.isPresent() ? "Paste Flights" : "Import Schedule");
    columns = new ColumnsPage(jobs, target.scenario(), pasted);
    review = new ReviewPage(columns, target.scenario(), pasted.isPresent());
    addPage(columns);
    addPage(review);
  }

  static void open(OpenScenario target, Jobs jobs) {
    ReadingPage.open(new ScheduleWizard(target, jobs, Optional.empty()));
  }

  /** For cells from the clipboard that could not be read as they stood. */
  public static void paste(OpenScenario target, Jobs jobs, String text) {
    ReadingPage.open(new ScheduleWizard(target, jobs, Optional.of(text)));
  }

  /** Only from the last page, so that nobody misses the rows that are left out. */
  @Override
  public boolean canFinish() {
    return getContainer().getCurrentPage() == review;
  }

  @Override
  public boolean performFinish() {
    List<Flight> flights = review.flights();
    boolean replace = review.replaces();
    Optional<ZoneId> zone = columns.zone().or(target.scenario().operations()::zone);
    target.edit(
        "import " + Figures.count(flights.size(), "flight"),
        scenario ->
            FlightEdits.append(replace ? scenario.withFlights(List.of()) : scenario, flights)
                .withOperations(scenario.operations().withZone(zone)));
    return true;
  }
}
