package org.towbar.ui.files;

import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.towbar.io.Documents;
import org.towbar.io.ImportOptions;
import org.towbar.io.Imported;
import org.towbar.io.Input;
import org.towbar.io.Note;
import org.towbar.model.Figures;
import org.towbar.model.RuleSet;
import org.towbar.model.RunwayAxis;
import org.towbar.model.Scenario;
import org.towbar.model.Settings;
import org.towbar.ui.widgets.Dialogs;
import org.towbar.ui.workspace.JobProgress;
import org.towbar.ui.workspace.Jobs;
import org.towbar.ui.workspace.OpenScenario;
import org.towbar.ui.workspace.Parts;
import org.towbar.ui.workspace.Run;
import org.towbar.ui.workspace.Runs;
import org.towbar.ui.workspace.Scenarios;
import org.towbar.ui.workspace.StatusLine;

/** Opens a scenario, a raw airport file or a saved plan, told apart by content, in a job. */
public final class FileOpening {

  private final Scenarios scenarios;
  private final Runs runs;
  private final Jobs jobs;
  private final Parts parts;
  private final Saving saving;
  private final Preferences preferences;
  private final StatusLine status;
  private Consumer<Path> airportChooser =
      file -> Dialogs.error("Cannot open", file + " needs the import wizard.");

  @Inject
  FileOpening(
      Scenarios scenarios,
      Runs runs,
      Jobs jobs,
      Parts parts,
      Saving saving,
      Preferences preferences,
      StatusLine status) {
    this.scenarios = scenarios;
    this.runs = runs;
    this.jobs = jobs;
    this.parts = parts;
    this.saving = saving;
    this.preferences = preferences;
    this.status = status;
  }

  /** Says who takes over when a file holds several airports, or is a drawing with layers. */
  public void setAirportChooser(Consumer<Path> chooser) {
    airportChooser = chooser;
  }

  public void open(Path path) {
    Path file = path.toAbsolutePath().normalize();
    if (!showIfOpen(file)) {
      jobs.start(
          "Opening " + file.getFileName(),
          task -> read(file, task),
          show -> {
            preferences.addRecentFile(file);
            Dialogs.startBeside(file);
            show.run();
          });
    }
  }

  /** Shows a scenario that has no file yet. */
  public OpenScenario open(Scenario scenario) {
    parts.showLayout();
    return scenarios.open(scenario);
  }

  /** Shows an imported airport. One with a real runway starts under operational rules. */
  public void openImported(Scenario scenario) {
    boolean real = RunwayAxis.all(scenario.layout()).stream().anyMatch(RunwayAxis::hasDirection);
    open(
        real
            ? scenario.withSettings(scenario.settings().with(Settings.RULES, RuleSet.OPERATIONAL))
            : scenario);
  }

  private boolean showIfOpen(Path file) {
    for (OpenScenario open : scenarios.all()) {
      if (open.file().equals(Optional.of(file))) {
        scenarios.activate(open);
        parts.showLayout();
        return true;
      }
    }
    return false;
  }

  /** Reads in the job, and gives what the UI thread is to do with the result. */
  private Runnable read(Path file, JobProgress task) throws IOException {
    Input input = Input.of(file);
    if (Documents.isPlan(input)) {
      Run run = new Run(Run.Kind.REOPENED, Documents.openPlan(input), null);
      return () -> {
        runs.add(run);
        parts.showResults();
      };
    }
    if (Documents.airports(input, task).size() > 1
        || !Documents.layers(input, ImportOptions.NONE, task).isEmpty()) {
      return () -> airportChooser.accept(file);
    }
    Imported imported = Documents.open(input, ImportOptions.NONE, task);
    task.checkCancelled();
    if (!Documents.isScenario(input)) {
      return () -> showImport(file, imported);
    }
    String fingerprint = Fingerprint.of(input.stream());
    return () -> {
      if (!showIfOpen(file)) {
        saving.attach(open(imported.scenario()), file, fingerprint);
        status.say(String.join(". ", imported.warnings().stream().map(Note::message).toList()));
      }
    };
  }

  private void showImport(Path file, Imported imported) {
    openImported(imported.scenario());
    String notes =
        imported.notes().isEmpty()
            ? ""
            : " with %s and %s; File > Import lists them"
                .formatted(
                    Figures.count(imported.repairs().size(), "repair"),
                    Figures.count(imported.warnings().size(), "warning"));
    status.say("Imported " + file.getFileName() + notes);
  }
}
