package org.towbar.io.schedules.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.towbar.io.BadInputException;
import org.towbar.io.Input;
import org.towbar.io.Note;
import org.towbar.io.schedules.Column;
import org.towbar.io.schedules.Schedule;
import org.towbar.io.schedules.ScheduleOptions;
import org.towbar.model.AircraftType;
import org.towbar.model.Flight;
import org.towbar.model.FlightType;
import org.towbar.model.Keywords;
import org.towbar.model.Layout;
import org.towbar.model.Limits;
import org.towbar.model.Place;
import org.towbar.solver.Progress;

/** Reads a table's rows, and accounts for every one of them. */
final class TableReader {
  private static final Pattern REMARK =
      Pattern.compile("(?i)(#|//|(grand )?totals?\\b|summe?\\b).*");
  private static final Pattern CANCELLED = Pattern.compile("(?i)cancell?ed|cnl|cxl");
  private static final Pattern WORD = Pattern.compile("\\p{L}{3}:? ");
  private static final Pattern SEPARATOR = Pattern.compile("[,;|](?! )");

  private final Input input;
  private final Table table;
  private final ScheduleOptions options;
  private final Mapping mapping;
  private final PlaceFinder places;
  private final Warnings warnings = new Warnings();
  private final List<Flight> flights = new ArrayList<>();
  private final List<Integer> lines = new ArrayList<>();
  private final List<BadInputException> badRows = new ArrayList<>();

  TableReader(Input input, Table table, Layout layout, ScheduleOptions options)
      throws BadInputException {
    this.input = input;
    this.table = table;
    this.options = options;
    mapping = Mapping.of(table, options, input);
    places = new PlaceFinder(layout);
  }

  Schedule read(Progress progress) throws BadInputException {
    requireColumns();
    Timetable timetable = new Timetable(table, mapping, options.dateOrder(), input, warnings);
    RowReader reader = new RowReader(table.header(), mapping, timetable, places, options);
    Optional<FlightType> assumed = options.type().or(this::typeInTitle);
    for (Row row : table.above()) {
      if (looksLikeFlight(row)) {
        badRows.add(
            input.error(row.line(), "This row looks like a flight, but is above the header"));
      }
    }
    for (Row row : table.body()) {
      progress.checkCancelled();
      if (sectionType(row).isPresent()) {
        assumed = sectionType(row);
      } else if (isRemark(row)) {
        warnings.add("not-a-flight", row.line(), "A title, total or remark is left out");
      } else if (!row.filled().equals(table.header().filled())) {
        add(row, reader, assumed);
      }
    }
    if (flights.isEmpty() && badRows.isEmpty()) {
      throw input.error(table.header().line(), "There are no flights below the header");
    }
    if (flights.size() > Limits.FLIGHTS) {
      throw input.error(0, "There are more than " + Limits.FLIGHTS + " flights, the limit");
    }
    List<Flight> named = new Schedule(flights, List.of(), List.of()).appendedTo(List.of());
    warnOfFlights(named);
    List<Note> notes = warnings.notes();
    input.encodingWarning().ifPresent(notes::add);
    return new Schedule(named, notes, badRows);
  }

  private void requireColumns() throws BadInputException {
    require(mapping.hasAny(ColumnGuesser.TIMES.toArray(Column[]::new)), Column.TIME);
    require(
        mapping.hasAny(Column.STAND, Column.ARRIVAL_STAND, Column.DEPARTURE_STAND), Column.STAND);
    for (Column column : ColumnGuesser.TIMES) {
      List<String> headings = mapping.indexes(column).stream().map(table.header()::cell).toList();
      if (headings.size() > 1) {
        warnings.add(
            "several-times",
            table.header().line(),
            "A row's time is the first that it has of %s. To use another, map it (--column %s=HEADING)"
                .formatted(String.join(", ", headings), Keywords.of(column)));
      }
    }
  }

  private void require(boolean present, Column column) throws BadInputException {
    if (!present) {
      throw input.error(
          Math.max(1, table.header().line()),
          "No column is known to hold the %s; map one (--column %1$s=HEADING). %s"
              .formatted(Keywords.of(column), Mapping.describe(table)));
    }
  }

  /** A sheet, or a line just above the header, that is called "Departures" and nothing more. */
  private Optional<FlightType> typeInTitle() {
    Optional<FlightType> line =
        table.above().isEmpty()
            ? Optional.empty()
            : sectionType(table.above().get(table.above().size() - 1));
    return line.or(() -> sectionType(new Row(0, List.of(table.sheet()))));
  }

  private static Optional<FlightType> sectionType(Row row) {
    List<String> filled = row.filled();
    return filled.size() == 1 && filled.get(0).length() > 3
        ? Directions.find(filled.get(0))
        : Optional.empty();
  }

  private boolean looksLikeFlight(Row row) {
    return row.filled().size() >= 4
        && Table.holdsTime(row)
        && Directions.find(mapping.value(row, Column.TYPE)).isPresent();
  }

  private static boolean isRemark(Row row) {
    List<String> filled = row.filled();
    if (REMARK.matcher(filled.get(0)).matches()) {
      return filled.size() <= 2 || !Table.holdsTime(row);
    }
    return filled.size() == 1 && isProse(filled.get(0));
  }

  /** A flight that is written with another separator is one cell too, but it is no prose. */
  private static boolean isProse(String cell) {
    boolean movement =
        cell.contains(":")
            && Arrays.stream(cell.split(" ")).anyMatch(word -> Directions.find(word).isPresent());
    return WORD.matcher(cell).find() && !SEPARATOR.matcher(cell).find() && !movement;
  }

  private void add(Row row, RowReader reader, Optional<FlightType> assumed) {
    try {
      int headings = table.header().cells().size();
      if (table.hasHeader() && table.sheet().isEmpty() && row.width() > headings) {
        throw new BadRow(
            "The row has %d cells, and the header %d. Put a value that holds the separator in quotation marks"
                .formatted(row.width(), headings));
      }
      for (Flight flight : reader.read(row, assumed, flights.size() + 1)) {
        flights.add(flight);
        lines.add(row.line());
        if (row.filled().stream().anyMatch(cell -> CANCELLED.matcher(cell).matches())) {
          warnings.add(
              "cancelled",
              row.line(),
              "A flight is marked as cancelled, but is kept; delete its row to leave it out",
              flight.id());
        }
      }
    } catch (BadRow e) {
      badRows.add(input.error(row.line(), e.reason()));
    }
  }

  private void warnOfFlights(List<Flight> named) {
    Set<Flight> seen = new HashSet<>();
    for (int i = 0; i < named.size(); i++) {
      Flight flight = named.get(i);
      int line = lines.get(i);
      if (!seen.add(flights.get(i))) {
        warnings.add(
            "repeated-row", line, "A movement is listed twice, and both are kept", flight.id());
      } else if (!flight.id().equals(flights.get(i).id())) {
        warnings.add(
            "repeated-flight",
            line,
            "A flight number that is used again gets #2, #3 and so on",
            flight.id());
      }
      for (Place place : List.of(flight.origin(), flight.destination())) {
        places
            .fault(place)
            .ifPresent(fault -> warnings.add("unknown-place", line, fault, flight.id()));
      }
      if (!flight.aircraft().isEmpty() && AircraftType.find(flight.aircraft()).isEmpty()) {
        String message =
            "The aircraft type " + flight.aircraft() + " is unknown, and taken as medium";
        warnings.add("unknown-aircraft", line, message, flight.id());
      }
    }
  }
}
