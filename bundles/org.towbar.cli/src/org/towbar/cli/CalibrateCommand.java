package org.towbar.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.towbar.analysis.table.Table;
import org.towbar.calibration.fit.Calibration;
import org.towbar.calibration.fit.Calibrator;
import org.towbar.io.Documents;
import org.towbar.model.Scenario;
import org.towbar.report.CalibrationReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code towbar calibrate}. */
@Command(
    description =
        "Fit speeds, pushback times and runway rates to recorded movements (AOBT with ATOT, ALDT with AIBT).")
final class CalibrateCommand implements Subcommand {
  @Option(
      names = "--test-from",
      paramLabel = "DATE",
      description =
          "Fit on the days before this one, and test on the rest. Default: test on every fourth day.")
  private String testFrom = "";

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "Write the scenario with the fitted settings (towbar).")
  private @Nullable Path out;

  @Option(
      names = "--report",
      paramLabel = "FILE",
      description = "Write a report that sets predicted beside recorded (html).")
  private @Nullable Path report;

  @Option(
      names = "--for-planned-times",
      description = "Save the fitted figures without the rules that replay recorded times.")
  private boolean forPlannedTimes;

  @Mixin private ThreadsOption threads = new ThreadsOption();

  @Mixin private InputOptions input = new InputOptions();

  @Override
  public int run(Terminal terminal) throws IOException {
    threads.apply();
    Optional<LocalDate> firstTested = firstTested();
    Scenario recorded = input.loadRecorded(terminal);
    Path scenarioFile = out;
    Path page = report;
    if (scenarioFile != null) {
      if (!scenarioFile
          .toString()
          .toLowerCase(Locale.ROOT)
          .endsWith("." + Documents.SCENARIO_EXTENSION)) {
        throw new IOException(
            "Cannot write " + scenarioFile + ": A scenario's name must end in .towbar");
      }
      input.requireScenarioOutput(scenarioFile);
    }
    if (page != null) {
      input.requireReport(page);
    }
    Scenario scenario =
        recorded.withFlights(
            input.ownFlights().stream().map(recorded.operations()::withOwnType).toList());
    Calibration calibration =
        Calibrator.calibrate(scenario, recorded.flights(), firstTested, terminal.progress());
    if (scenarioFile != null) {
      Documents.save(
          forPlannedTimes ? calibration.forPlannedTimes() : calibration.fitted(), scenarioFile);
    }
    if (page != null) {
      CalibrationReport.save(calibration, page);
    }
    print(calibration, terminal);
    Stream.of(scenarioFile, page)
        .filter(Objects::nonNull)
        .forEach(file -> terminal.println("Wrote " + file));
    return ExitStatus.DONE;
  }

  private Optional<LocalDate> firstTested() {
    try {
      return testFrom.isEmpty() ? Optional.empty() : Optional.of(LocalDate.parse(testFrom.strip()));
    } catch (DateTimeParseException e) {
      throw new IllegalArgumentException(
          "--test-from: \"" + testFrom + "\" is not a date; write it like 2026-06-01", e);
    }
  }

  private void print(Calibration calibration, Terminal terminal) {
    terminal.println(calibration.fitted().name() + ": " + calibration.days().describe() + ".");
    calibration.validation().findings().forEach(terminal::println);
    print("Accuracy", calibration.validation().accuracyTable(), terminal);
    print("Settings", calibration.settingsTable(), terminal);
    print("Departures an hour, from each time", calibration.ratesTable(), terminal);
    terminal.println("");
    calibration.notes().forEach(note -> terminal.println("Note: " + note));
    if (forPlannedTimes) {
      terminal.println(
          "Note: The rules that replay recorded times were used for the test, and are not saved.");
    }
  }

  private static void print(String title, Table table, Terminal terminal) {
    if (!table.rows().isEmpty()) {
      terminal.println("");
      terminal.println(title);
      table.toText().lines().forEach(terminal::println);
    }
  }
}
