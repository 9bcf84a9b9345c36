package org.towbar.cli;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.towbar.io.AtomicFile;
import org.towbar.io.BadInputException;
import org.towbar.io.Documents;
import org.towbar.io.ImportOptions;
import org.towbar.io.Imported;
import org.towbar.io.Input;
import org.towbar.io.Note;
import org.towbar.io.schedules.RunwayUseFile;
import org.towbar.model.Figures;
import org.towbar.model.Flight;
import org.towbar.model.Scenario;
import org.towbar.model.Settings;
import org.towbar.sample.FullDay;
import org.towbar.sample.Sample;
import org.towbar.stands.planning.StandTable;
import org.towbar.study.kept.Origin;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The scenario to work on: a file or the sample, with other flights and settings if asked. */
final class InputOptions {
  private static final int WARNINGS_SHOWN = 10;

  private enum BuiltIn {
    PAPER,
    DAY
  }

  @Parameters(
      arity = "0..1",
      paramLabel = "INPUT",
      description =
          "A scenario, or an airport from CAD, GIS, OpenStreetMap, X-Plane or GM. Default: the built-in sample.")
  private @Nullable Path file;

  @Option(
      names = "--airport",
      paramLabel = "ICAO",
      description = "Pick one airport from a file of many.")
  private String airport = "";

  @Mixin private ImporterOptions importer = new ImporterOptions();

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The encoding of text that is not Unicode. Default: windows-1252.")
  private @Nullable Charset encoding;

  @Option(
      names = "--sample",
      paramLabel = "NAME",
      description = "With no INPUT: paper (the default), or day for the full day with turnarounds.")
  private @Nullable String sample;

  @Mixin private ScheduleFiles schedules = new ScheduleFiles();
  @Mixin private StandFiles stands = new StandFiles();
  @Mixin private RunwayOptions runways = new RunwayOptions();
  @Mixin private SettingOptions settings = new SettingOptions();

  private boolean scenarioFile;
  private List<Flight> ownFlights = List.of();

  /** What to call the input in a message. */
  String name() {
    return Objects.toString(file, "The sample");
  }

  /** The scenario. What its import has to say goes, in brief, to the warnings. */
  Scenario load(Terminal terminal) throws IOException {
    Imported imported = read(terminal);
    List<Note> warnings = imported.warnings();
    warnings.stream().limit(WARNINGS_SHOWN).forEach(note -> terminal.warn(note.message()));
    int unseen = Math.max(0, warnings.size() - WARNINGS_SHOWN);
    if (unseen > 0 || !imported.repairs().isEmpty()) {
      terminal.warn(
          name()
              + " was read with "
              + Figures.count(imported.repairs().size(), "repair")
              + (unseen > 0 ? " and " + Figures.count(unseen, "more warning") : "")
              + "; 'towbar import' lists them");
    }
    return imported.scenario();
  }

  /** As {@link #loadAsGiven}, and ready to be routed: flights with no stand are given one. */
  Scenario loadWithFlights(Terminal terminal) throws IOException {
    return StandFiles.ready(loadAsGiven(terminal), terminal);
  }

  /** As {@link #load}, for a command that can do nothing without flights. */
  Scenario loadAsGiven(Terminal terminal) throws IOException {
    Scenario scenario = load(terminal);
    if (scenario.flights().isEmpty()) {
      throw new BadInputException(
          name(),
          0,
          "There are no flights. Give a schedule (--schedule), or make traffic with 'towbar generate'");
    }
    runways.warnIfIdle(scenario, terminal);
    return scenario;
  }

  /** As {@link #load}, with a row's actual time before its planned one. */
  Scenario loadRecorded(Terminal terminal) throws IOException {
    schedules.preferActualTimes();
    return load(terminal);
  }

  /** The input's flights, before any schedule replaced them. Call it after reading. */
  List<Flight> ownFlights() {
    return ownFlights;
  }

  /** The input, beside which {@code --keep} puts a result. */
  Origin origin() throws IOException {
    Path path = file;
    if (path == null) {
      throw new IllegalArgumentException(
          "--keep needs a scenario's file, to keep the result beside");
    }
    return KeptCommand.origin(path);
  }

  /** The same options for a second file. */
  InputOptions forFile(Path other) {
    InputOptions same = new InputOptions();
    same.file = other;
    same.airport = airport;
    same.importer = importer;
    same.encoding = encoding;
    same.schedules = schedules;
    same.settings = settings;
    same.stands = stands;
    same.runways = runways;
    return same;
  }

  /** The scenario, with all the notes of its import and its schedules. */
  Imported read(Terminal terminal) throws IOException {
    settings.validate();
    stands.applyTo(Settings.DEFAULTS);
    schedules.validate(runways.file().isPresent());
    Imported imported = open(terminal);
    List<Note> notes = new ArrayList<>();
    if (!airport.isEmpty() && (file == null || scenarioFile)) {
      terminal.warn(name() + " holds one airport, so --airport " + airport + " is unused");
    }
    Scenario scenario = imported.scenario();
    ownFlights = scenario.flights();
    // What a schedule warns of depends on the rules, and some settings change its flights.
    Imported scheduled = schedules.applyTo(settings.applyTo(scenario), this::input, terminal);
    scenario = scheduled.scenario();
    notes.addAll(scheduled.notes());
    if (stands.file().isPresent()) {
      StandTable.Read ruled = StandTable.read(input(stands.file().get()), scenario);
      scenario = ruled.scenario();
      notes.addAll(ruled.notes());
    }
    if (runways.file().isPresent()) {
      Path table = runways.file().get();
      Imported used = RunwayUseFile.applyTo(scenario, input(table), schedules.dateOrder());
      scenario = used.scenario();
      used.notes().forEach(note -> notes.add(ScheduleFiles.inFile(table, note)));
    }
    scenario = runways.applyTo(scenario).withSettings(stands.applyTo(scenario.settings()));
    notes.addAll(imported.notes());
    return new Imported(settings.applyTo(scenario), notes, imported.skipped());
  }

  private Imported open(Terminal terminal) throws IOException {
    Path path = file;
    String named = sample;
    if (path == null) {
      boolean day =
          named != null && Parsers.keyword("--sample", BuiltIn.class, named) == BuiltIn.DAY;
      return Imported.of(day ? FullDay.scenario() : Sample.scenario());
    }
    if (named != null) {
      throw new IllegalArgumentException("Give either an input or --sample, but not both");
    }
    ImportOptions options = importer.toOptions().withAirport(airport);
    Input input = input(path);
    scenarioFile = Documents.isScenario(input);
    return Documents.open(input, options, terminal.progress());
  }

  private Input input(Path path) throws BadInputException {
    Charset stated = encoding;
    return stated == null ? Input.of(path) : Input.of(path).withEncoding(stated);
  }

  /** Refuses, before the work is done, an output that cannot be written or is one of the inputs. */
  void requireOutput(Path out) throws IOException {
    requireOutput(out, true);
  }

  /** As {@link #requireOutput}, for a page, which must not pass for a file of another format. */
  void requireReport(Path page) throws IOException {
    requireOutput(page);
    String name = String.valueOf(page.getFileName()).toLowerCase(Locale.ROOT);
    if (name.contains(".") && !name.matches(".*\\.html?")) {
      throw new IOException("Cannot write " + page + ": A report's name must end in .html");
    }
  }

  /** As {@link #requireOutput}, but a scenario may be saved over itself. Call it after reading. */
  void requireScenarioOutput(Path out) throws IOException {
    requireOutput(out, !scenarioFile);
  }

  private void requireOutput(Path out, boolean keepInput) throws IOException {
    AtomicFile.requireWritable(out);
    List<Path> kept = new ArrayList<>(schedules.files());
    stands.file().ifPresent(kept::add);
    runways.file().ifPresent(kept::add);
    Path path = file;
    if (path != null && keepInput) {
      kept.add(path);
    }
    requireNoneOf(kept, out);
  }

  static void requireNoneOf(List<Path> inputs, Path out) throws IOException {
    for (Path source : inputs) {
      if (Files.exists(out) && Files.exists(source) && Files.isSameFile(source, out)) {
        throw new IOException("Cannot write " + out + ": It is an input, and would be lost");
      }
    }
  }
}
