package org.towbar.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.towbar.io.BadInputException;
import org.towbar.io.Imported;
import org.towbar.io.Input;
import org.towbar.io.Note;
import org.towbar.io.schedules.AircraftTypesFile;
import org.towbar.io.schedules.DateOrder;
import org.towbar.io.schedules.MappingFile;
import org.towbar.io.schedules.Meaning;
import org.towbar.io.schedules.Schedule;
import org.towbar.io.schedules.ScheduleOptions;
import org.towbar.io.schedules.Schedules;
import org.towbar.model.Figures;
import org.towbar.model.Scenario;
import picocli.CommandLine.Option;

/** The schedules that replace a scenario's flights, and how to read them. */
final class ScheduleFiles {
  private static final int LINES_NAMED = 10;

  @Option(
      names = "--schedule",
      paramLabel = "FILE",
      description =
          "Replace the flights with those of a CSV, Excel, JSON, SSIM or slot file. Repeat it to join several.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--zone",
      paramLabel = "ZONE",
      description = "The airport's time zone, such as Europe/Stockholm.")
  private String zone = "";

  @Option(
      names = "--day",
      paramLabel = "DATE",
      description = "Only the movements of this day, such as 2026-06-01.")
  private String day = "";

  @Option(
      names = "--home",
      paramLabel = "CODE",
      description =
          "The airport's IATA or ICAO code, for rows that are legs. Default: the layout's.")
  private String home = "";

  @Option(
      names = "--column",
      paramLabel = "MEANING=HEADING",
      description =
          "Map a schedule's column by its heading, path or number, as in time=SOBT or stand=4.")
  private List<String> columns = new ArrayList<>();

  @Option(
      names = "--mapping",
      paramLabel = "FILE",
      description = "Read schedules with the options that the import wizard saved.")
  private @Nullable Path mapping;

  @Option(
      names = "--times",
      paramLabel = "WHICH",
      description =
          "planned or actual: the time to use from a row that has both. Default: planned.")
  private String times = "";

  @Option(
      names = "--runway",
      paramLabel = "END",
      description = "The runway of flights that name none.")
  private String runway = "";

  @Option(
      names = "--departure-runway",
      paramLabel = "END",
      description = "The same, for departures only.")
  private String departureRunway = "";

  @Option(
      names = "--arrival-runway",
      paramLabel = "END",
      description = "The same, for arrivals only.")
  private String arrivalRunway = "";

  @Option(
      names = "--flight-type",
      paramLabel = "TYPE",
      description = "departure, arrival or tow, for rows that do not say.")
  private String type = "";

  @Option(
      names = "--date-order",
      paramLabel = "ORDER",
      description = "dmy, mdy or ymd, for dates such as 03/04/2026.")
  private String dateOrder = "";

  @Option(names = "--sheet", paramLabel = "NAME", description = "The sheet of a workbook to read.")
  private String sheet = "";

  @Option(
      names = "--aircraft-types",
      paramLabel = "FILE",
      description = "A table of aircraft types to add to the built-in ones, or to overrule them.")
  private @Nullable Path aircraftTypes;

  @Option(
      names = "--skip-bad-rows",
      description = "List the rows that cannot be read, and go on without them.")
  private boolean skipBadRows;

  /** Opens a file in the encoding that the user gave. */
  interface Opener {
    Input open(Path file) throws BadInputException;
  }

  DateOrder dateOrder() {
    return with(ScheduleOptions.DEFAULTS, "date-order", dateOrder).dateOrder();
  }

  /** Makes {@code --times actual} the default. */
  void preferActualTimes() {
    times = times.isEmpty() && !files.isEmpty() ? "actual" : times;
  }

  /** Every file that is read. */
  List<Path> files() {
    return Stream.concat(files.stream(), Stream.of(mapping, aircraftTypes).filter(Objects::nonNull))
        .toList();
  }

  /** An option that would do nothing is refused, or the user would believe in its effect. */
  void validate(boolean otherFileHasDates) {
    ScheduleOptions typed = typedOver(ScheduleOptions.DEFAULTS).withZone(Optional.empty());
    ScheduleOptions given = otherFileHasDates ? typed.withDateOrder(DateOrder.AUTO) : typed;
    if (files.isEmpty()
        && (skipBadRows || mapping != null || !given.equals(ScheduleOptions.DEFAULTS))) {
      throw new IllegalArgumentException(
          "Options such as --runway and --column say how to read a schedule, but no --schedule is given");
    }
  }

  /** The scenario with the zone, the aircraft types and the flights that were given. */
  Imported applyTo(Scenario original, Opener opener, Terminal terminal) throws BadInputException {
    Path saved = mapping;
    ScheduleOptions options =
        typedOver(saved == null ? ScheduleOptions.DEFAULTS : MappingFile.read(Input.of(saved)));
    Scenario scenario =
        options.zone().isEmpty()
            ? original
            : original.withOperations(original.operations().withZone(options.zone()));
    List<Note> notes = new ArrayList<>();
    Path types = aircraftTypes;
    if (types != null) {
      Imported typed = AircraftTypesFile.addTo(scenario, opener.open(types));
      typed.notes().forEach(note -> notes.add(inFile(types, note)));
      scenario = typed.scenario();
    }
    if (!files.isEmpty()) {
      Schedule schedule = read(scenario, options, opener, terminal);
      schedule
          .notes()
          .forEach(
              note ->
                  notes.add(
                      schedule.account().tables().size() == 1 ? inFile(files.get(0), note) : note));
      scenario = scenario.withFlights(schedule.flights());
    }
    return new Imported(scenario, notes, Map.of());
  }

  static Note inFile(Path path, Note note) {
    return new Note(note.kind(), note.code(), path + ": " + note.message(), note.objectId());
  }

  private Schedule read(
      Scenario scenario, ScheduleOptions options, Opener opener, Terminal terminal)
      throws BadInputException {
    List<Input> inputs = new ArrayList<>();
    for (Path file : files) {
      inputs.add(opener.open(file));
    }
    Schedule schedule = Schedules.read(inputs, scenario, options, terminal.progress());
    List<BadInputException> bad = schedule.badRows();
    if (!bad.isEmpty() && (!skipBadRows || schedule.flights().isEmpty())) {
      throw new BadInputException(
          bad.get(0).file(), bad.get(0).line(), bad.get(0).reason() + others(schedule));
    }
    schedule.account().lines().forEach(terminal::remark);
    Map<String, List<BadInputException>> alike =
        bad.stream()
            .collect(
                Collectors.groupingBy(
                    row -> row.file() + row.reason(), LinkedHashMap::new, Collectors.toList()));
    for (List<BadInputException> rows : alike.values()) {
      List<String> lines =
          rows.stream()
              .skip(1)
              .limit(LINES_NAMED)
              .map(row -> Integer.toString(row.line()))
              .toList();
      terminal.warn(
          rows.get(0).getMessage()
              + ". The row is left out"
              + (lines.isEmpty()
                  ? ""
                  : ", and %s more like it: line %s%s"
                      .formatted(
                          Figures.whole(rows.size() - 1),
                          String.join(", ", lines),
                          rows.size() - 1 > LINES_NAMED ? ", ..." : "")));
    }
    return schedule;
  }

  private static String others(Schedule schedule) {
    List<BadInputException> bad = schedule.badRows();
    if (schedule.flights().isEmpty()) {
      return bad.size() == 1 ? "" : ". No other row can be read either";
    }
    String lines =
        bad.stream()
            .skip(1)
            .limit(LINES_NAMED)
            .map(
                row ->
                    row.line() + (row.file().equals(bad.get(0).file()) ? "" : " of " + row.file()))
            .collect(Collectors.joining(", "));
    int unnamed = bad.size() - 1 - LINES_NAMED;
    return (lines.isEmpty() ? "" : ". Also bad: line " + lines)
        + (unnamed > 0 ? " and " + unnamed + " more" : "")
        + ". To list bad rows and go on without them, add --skip-bad-rows";
  }

  /** What was typed overrules a saved mapping. */
  private ScheduleOptions typedOver(ScheduleOptions saved) {
    ScheduleOptions typed = ScheduleOptions.DEFAULTS;
    for (String column : columns) {
      typed = with(typed, "column", column);
    }
    Map<Meaning, List<String>> mapped = new HashMap<>(saved.columns());
    mapped.putAll(typed.columns());
    ScheduleOptions options = saved.withColumns(mapped);
    options = with(options, "runway", runway);
    options = with(options, "departure-runway", departureRunway);
    options = with(options, "arrival-runway", arrivalRunway);
    options = with(options, "flight-type", type);
    options = with(options, "date-order", dateOrder);
    options = with(options, "sheet", sheet);
    options = with(options, "zone", zone);
    options = with(options, "home", home);
    options = with(options, "day", day);
    return with(options, "times", times);
  }

  private static ScheduleOptions with(ScheduleOptions options, String option, String typed) {
    try {
      return typed.isEmpty() ? options : options.with(option, typed);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("--" + option + ": " + e.getMessage(), e);
    }
  }
}
