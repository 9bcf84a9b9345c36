package org.towbar.io.schedules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.towbar.io.BadInputException;
import org.towbar.io.Imported;
import org.towbar.io.Input;
import org.towbar.io.schedules.RunwayUseText.Field;
import org.towbar.io.schedules.internal.table.BadRow;
import org.towbar.io.schedules.internal.time.PlainTimes;
import org.towbar.model.Clock;
import org.towbar.model.Operations;
import org.towbar.model.Places;
import org.towbar.model.RunwayPeriod;
import org.towbar.model.RunwayUse;
import org.towbar.model.Scenario;
import org.towbar.model.TimeSpan;

/** Reads a table with a row for each period of runway use. */
public final class RunwayUseFile {
  private static final List<String> HEADINGS =
      Arrays.stream(Field.values()).map(Field::heading).toList();

  private final Input input;
  private final Scenario scenario;
  private final PlainTable table;

  private RunwayUseFile(Input input, Scenario scenario) throws BadInputException {
    this.input = input;
    this.scenario = scenario;
    table =
        PlainTable.read(
            input,
            HEADINGS,
            Arrays.stream(Field.values()).flatMap(field -> names(field).stream()).toList());
  }

  /** The scenario with the file's periods in place of its own. Corrected dependences stay. */
  public static Imported applyTo(Scenario scenario, Input input, DateOrder dates)
      throws BadInputException {
    RunwayUseFile file = new RunwayUseFile(input, scenario);
    Operations operations = scenario.operations();
    RunwayUse use = operations.runwayUse().withPeriods(file.periods(dates));
    return new Imported(
        scenario.withOperations(operations.withRunwayUse(use)),
        file.table.notesWithUnused(file.columns(), HEADINGS),
        Map.of());
  }

  private static List<String> names(Field field) {
    return switch (field) {
      case FROM -> List.of("from", "start", "begin", "start time");
      case UNTIL -> List.of("until", "to", "end", "till", "end time");
      case ARRIVALS ->
          List.of(
              "arrivals",
              "arrival",
              "arr",
              "landings",
              "landing",
              "arrival runways",
              "arrival runway");
      case DEPARTURES ->
          List.of(
              "departures",
              "departure",
              "dep",
              "take-offs",
              "take-off",
              "departure runways",
              "departure runway");
      case DEPARTURES_PER_HOUR ->
          List.of(
              "departures per hour",
              "departures an hour",
              "departures/h",
              "departure rate",
              "rate");
    };
  }

  private int column(Field field) {
    return table.column(names(field).toArray(String[]::new));
  }

  private List<RunwayPeriod> periods(DateOrder dates) throws BadInputException {
    requireColumns();
    Map<Integer, List<String>> timeCells = new LinkedHashMap<>();
    for (PlainTable.Entry row : table.rows()) {
      timeCells.put(
          row.line(), List.of(row.cell(column(Field.FROM)), row.cell(column(Field.UNTIL))));
    }
    PlainTimes times = new PlainTimes(timeCells, dates, input);
    Places places = scenario.layout().places();
    List<RunwayPeriod> periods = new ArrayList<>();
    for (PlainTable.Entry row : table.rows()) {
      try {
        periods.add(
            RunwayUseText.period(
                span(row, times),
                RunwayUseText.ends(row.cell(column(Field.ARRIVALS)), places),
                RunwayUseText.ends(row.cell(column(Field.DEPARTURES)), places),
                RunwayUseText.rate(row.cell(column(Field.DEPARTURES_PER_HOUR)))));
      } catch (BadRow | IllegalArgumentException e) {
        throw input.error(row.line(), String.valueOf(e.getMessage()));
      }
    }
    if (periods.isEmpty()) {
      throw input.error(table.headerLine(), "There are no periods below the header");
    }
    return periods;
  }

  /** A single row needs no times. Arrivals or departures may be left out, but not misspelt. */
  private void requireColumns() throws BadInputException {
    boolean timed = column(Field.FROM) >= 0 || column(Field.UNTIL) >= 0 || table.rows().size() > 1;
    boolean inDoubt =
        Math.max(column(Field.ARRIVALS), column(Field.DEPARTURES)) < 0
            || !table.unusedHeadings(columns()).isEmpty();
    for (Field field : List.of(Field.FROM, Field.UNTIL, Field.ARRIVALS, Field.DEPARTURES)) {
      boolean needed = field == Field.FROM || field == Field.UNTIL ? timed : inDoubt;
      if (needed && column(field) < 0) {
        throw input.error(
            table.headerLine(),
            "There is no column \"%s\". Runway use has the columns %s"
                .formatted(field.heading(), String.join(", ", HEADINGS)));
      }
    }
  }

  private TimeSpan span(PlainTable.Entry row, PlainTimes times) throws BadRow {
    int from = column(Field.FROM);
    int until = column(Field.UNTIL);
    if (row.cell(from).isEmpty() != row.cell(until).isEmpty()) {
      throw new BadRow("Give both times of the period, or neither for the whole day");
    }
    return row.cell(from).isEmpty()
        ? new TimeSpan(0, Clock.DAY_MS)
        : RunwayUseText.span(
            times.read(row.cell(from), table.headings().get(from)),
            times.read(row.cell(until), table.headings().get(until)),
            scenario);
  }

  private List<Integer> columns() {
    return Arrays.stream(Field.values()).map(this::column).toList();
  }
}
