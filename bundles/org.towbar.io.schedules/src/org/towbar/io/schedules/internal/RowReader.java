package org.towbar.io.schedules.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.towbar.io.schedules.Column;
import org.towbar.io.schedules.ScheduleOptions;
import org.towbar.model.Flight;
import org.towbar.model.FlightType;
import org.towbar.model.Keywords;
import org.towbar.model.Place;

/** Makes the one or two flights of a row. */
final class RowReader {
  private static final Pattern TOW_ARROW = Pattern.compile("(?i) ?(?:-?>|\u2192) ?| to ");
  private static final Set<String> ROUTE_HEADINGS =
      Set.of("adep", "ades", "origin", "destination", "dest", "from", "to");

  private final Mapping mapping;
  private final Timetable timetable;
  private final PlaceFinder places;
  private final ScheduleOptions options;

  /** Whether an STD and an STA in one row may be one flight's times at two airports. */
  private final boolean listsLegs;

  RowReader(
      Row header,
      Mapping mapping,
      Timetable timetable,
      PlaceFinder places,
      ScheduleOptions options) {
    this.mapping = mapping;
    this.timetable = timetable;
    this.places = places;
    this.options = options;
    listsLegs =
        !mapping.hasAny(Column.ARRIVAL_FLIGHT, Column.DEPARTURE_FLIGHT)
            && header.cells().stream().map(Cells::key).anyMatch(ROUTE_HEADINGS::contains);
  }

  /**
   * An arrival comes before its departure.
   *
   * @param assumed the type if the row does not say
   * @param number for naming a flight that has no name
   */
  List<Flight> read(Row row, Optional<FlightType> assumed, int number) throws BadRow {
    List<Flight> flights = new ArrayList<>();
    OptionalLong arrivedMs = OptionalLong.empty();
    for (FlightType type : types(row, assumed)) {
      Timetable.When when = timetable.of(row, type, arrivedMs);
      String id = mapping.value(row, Side.of(type).flight(), Column.FLIGHT);
      flights.add(flight(row, id.isEmpty() ? "F" + (number + flights.size()) : id, type, when));
      arrivedMs = OptionalLong.of(when.ms());
    }
    return flights;
  }

  private List<FlightType> types(Row row, Optional<FlightType> assumed) throws BadRow {
    String word = mapping.value(row, Column.TYPE);
    List<FlightType> sides =
        Stream.of(FlightType.ARRIVAL, FlightType.DEPARTURE).filter(type -> has(row, type)).toList();
    if (sides.size() == 2 && Cells.key(word).startsWith("turn")) {
      return sides;
    }
    if (!word.isEmpty()) {
      return List.of(
          Directions.find(word)
              .orElseThrow(() -> new BadRow("\"" + word + "\" is not arrival, departure or tow")));
    }
    boolean unclear = sides.isEmpty() || sides.size() == 2 && listsLegs;
    if (unclear && assumed.isEmpty()) {
      throw new BadRow(
          "The row does not say whether it is an arrival or a departure; add that, or give it for all such rows (--flight-type)");
    }
    return unclear ? List.of(assumed.get()) : sides;
  }

  private boolean has(Row row, FlightType type) {
    Side side = Side.of(type);
    return !mapping.value(row, side.flight(), side.ready(), side.atDestination()).isEmpty();
  }

  private Flight flight(Row row, String id, FlightType type, Timetable.When when) throws BadRow {
    String stand = mapping.value(row, Side.of(type).stand(), Column.STAND);
    if (stand.isEmpty()) {
      throw new BadRow("Flight " + id + " has no stand");
    }
    List<Place> ends =
        switch (type) {
          case DEPARTURE -> List.of(places.stand(stand), runway(row, id, type));
          case ARRIVAL -> List.of(runway(row, id, type), places.stand(stand));
          case TOW -> towEnds(row, id, stand);
        };
    String aircraft = Cells.withoutPointZero(mapping.value(row, Column.AIRCRAFT));
    Long pushbackMs = type == FlightType.ARRIVAL ? null : pushbackMs(row);
    try {
      return new Flight(
          id, type, ends.get(0), ends.get(1), when.ms(), when.kind(), aircraft, pushbackMs);
    } catch (IllegalArgumentException e) {
      throw new BadRow(String.valueOf(e.getMessage()));
    }
  }

  private Place runway(Row row, String id, FlightType type) throws BadRow {
    String given = type == FlightType.ARRIVAL ? options.arrivalRunway() : options.departureRunway();
    String own = mapping.value(row, Side.of(type).runway(), Column.RUNWAY);
    String name = !own.isEmpty() ? own : !given.isBlank() ? given.strip() : places.onlyRunway();
    if (name.isEmpty()) {
      throw new BadRow(
          "Flight %s has no runway; add it, or give one for all such flights (--%s-runway)"
              .formatted(id, Keywords.of(type)));
    }
    return places.runway(name);
  }

  private List<Place> towEnds(Row row, String id, String stand) throws BadRow {
    String to = mapping.value(row, Column.TO_STAND);
    List<String> names = to.isEmpty() ? List.of(TOW_ARROW.split(stand)) : List.of(stand, to);
    if (names.size() != 2 || names.contains("")) {
      throw new BadRow(
          "Tow " + id + " needs two stands: write them like A1>B2, or add a column \"to stand\"");
    }
    return names.stream().map(places::stand).toList();
  }

  private @Nullable Long pushbackMs(Row row) throws BadRow {
    String cell = mapping.value(row, Column.PUSHBACK);
    if (cell.isEmpty()) {
      return null;
    }
    if (!cell.matches("\\d{1,9}([.,]\\d+)?([eE]\\+?0?\\d)?")) {
      throw new BadRow("The pushback \"" + cell + "\" is not a number of seconds");
    }
    return Math.round(Double.parseDouble(cell.replace(',', '.')) * 1000);
  }
}
