package org.towbar.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.towbar.io.BadInputException;
import org.towbar.io.Input;
import org.towbar.io.schedules.Column;
import org.towbar.io.schedules.DateOrder;
import org.towbar.io.schedules.Schedule;
import org.towbar.io.schedules.ScheduleOptions;
import org.towbar.io.schedules.Schedules;
import org.towbar.model.FlightType;
import org.towbar.model.Layout;
import picocli.CommandLine.Option;

/** The schedules that replace a scenario's flights, and how to read them. */
final class ScheduleFiles {
  private static final int LINES_NAMED = 10;

  @Option(
      names = "--schedule",
      paramLabel = "FILE",
      description =
          "Replace the flights with those of a CSV, TSV or xlsx file. Repeat it to join several.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--column",
      paramLabel = "MEANING=HEADING",
      description = "Map a schedule's column by its heading or number, as in time=SOBT or stand=4.")
  private Map<String, String> columns = new LinkedHashMap<>();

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
  private String dateOrder = "auto";

  @Option(names = "--sheet", paramLabel = "NAME", description = "The sheet of a workbook to read.")
  private String sheet = "";

  @Option(
      names = "--skip-bad-rows",
      description = "List the rows that cannot be read, and go on without them.")
  private boolean skipBadRows;

  List<Path> files() {
    return files;
  }

  /** An option that would do nothing is refused, or the user would believe in its effect. */
  void validate() {
    ScheduleOptions given = options();
    if (files.isEmpty() && (skipBadRows || !given.equals(new ScheduleFiles().options()))) {
      throw new IllegalArgumentException(
          "Options such as --runway and --column say how to read a schedule, but no --schedule is given");
    }
  }

  Schedule read(Input input, Layout layout, Terminal terminal) throws BadInputException {
    Schedule schedule = Schedules.read(input, layout, options(), terminal.progress());
    List<BadInputException> bad = schedule.badRows();
    if (!bad.isEmpty() && (!skipBadRows || schedule.flights().isEmpty())) {
      throw input.error(bad.get(0).line(), bad.get(0).reason() + others(schedule));
    }
    bad.forEach(row -> terminal.warn(row.getMessage() + ". The row is left out"));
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
            .map(row -> Integer.toString(row.line()))
            .collect(Collectors.joining(", "));
    int unnamed = bad.size() - 1 - LINES_NAMED;
    return (lines.isEmpty() ? "" : ". Also bad: line " + lines)
        + (unnamed > 0 ? " and " + unnamed + " more" : "")
        + ". To list bad rows and go on without them, add --skip-bad-rows";
  }

  private ScheduleOptions options() {
    Map<Column, String> mapped = new EnumMap<>(Column.class);
    columns.forEach(
        (meaning, heading) ->
            mapped.put(Parsers.keyword("--column", Column.class, meaning), heading));
    return new ScheduleOptions(
        mapped,
        departureRunway.isEmpty() ? runway : departureRunway,
        arrivalRunway.isEmpty() ? runway : arrivalRunway,
        type.isEmpty()
            ? Optional.empty()
            : Optional.of(Parsers.keyword("--flight-type", FlightType.class, type)),
        Parsers.keyword("--date-order", DateOrder.class, dateOrder),
        sheet);
  }
}
