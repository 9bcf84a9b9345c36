package org.towbar.io.layouts.internal.gm;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.towbar.io.BadInputException;
import org.towbar.model.Flight;
import org.towbar.model.FlightType;
import org.towbar.model.Layout;
import org.towbar.model.Limits;
import org.towbar.model.Place;

/** Reads the Aircraft section. Its speeds and weight classes are placeholders, and are ignored. */
final class GmFlights {
  private static final long NO_TIME = -1;

  /** As seconds this is the year 5138, and as milliseconds 1973. */
  private static final long MOST_SECONDS = 100_000_000_000L;

  private static final long LEAST_SECONDS = 900_000_000;

  private GmFlights() {}

  static List<Flight> read(GmFile file, Layout layout) throws BadInputException {
    Optional<GmSection> section = file.optional("Aircraft");
    if (section.isEmpty()) {
      return List.of();
    }
    List<Flight> flights = new ArrayList<>();
    Set<String> ids = new HashSet<>();
    for (GmRow row : section.get().rows("aircraft_id", "type", "start_node", "end_node")) {
      Flight flight = flight(row, layout);
      if (!ids.add(flight.id())) {
        throw row.error("The aircraft id " + flight.id() + " is repeated");
      }
      flights.add(flight);
    }
    return flights;
  }

  /** Whether all times would be in early 1970 as milliseconds, but are after 1998 as seconds. */
  static boolean lookLikeSeconds(List<Flight> flights) {
    return !flights.isEmpty()
        && flights.stream()
            .allMatch(flight -> flight.timeMs() > LEAST_SECONDS && flight.timeMs() < MOST_SECONDS);
  }

  /** The dialects are told apart by their times: {@code [1;2;3]} against {@code [1,2,3]}. */
  static boolean isSecondDialect(GmFile file) throws BadInputException {
    Optional<GmSection> section = file.optional("Aircraft");
    return section.isPresent()
        && !section.get().rows().isEmpty()
        && section.get().rows().get(0).text("start_time").contains(";");
  }

  private static Flight flight(GmRow row, Layout layout) throws BadInputException {
    String id = row.required("aircraft_id");
    FlightType type = type(row);
    Place origin = place(row, "start_node", layout);
    Place destination = place(row, "end_node", layout);
    long startMs = scheduledMs(row, "start_time");
    long endMs = scheduledMs(row, "end_time");
    if (startMs == NO_TIME && endMs == NO_TIME) {
      throw row.error("Aircraft " + id + " has neither a start_time nor an end_time");
    }
    return startMs == NO_TIME
        ? new Flight(id, type, origin, destination, endMs, Flight.TimeKind.AT_DESTINATION, "", null)
        : Flight.of(id, type, origin, destination, startMs);
  }

  private static FlightType type(GmRow row) throws BadInputException {
    String text = row.required("type");
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "departure" -> FlightType.DEPARTURE;
      case "arrival" -> FlightType.ARRIVAL;
      case "other" -> FlightType.TOW;
      default -> throw row.error("An aircraft's type is departure, arrival or other, not " + text);
    };
  }

  private static Place place(GmRow row, String column, Layout layout) throws BadInputException {
    String id = row.required(column);
    if (layout.findNode(id).isEmpty()) {
      throw row.error("Aircraft " + row.text("aircraft_id") + " names the unknown node " + id);
    }
    return Place.node(id);
  }

  /** The middle of {@code [earliest,scheduled,latest]}. The second dialect counts in seconds. */
  private static long scheduledMs(GmRow row, String column) throws BadInputException {
    String text = row.text(column);
    if (text.isEmpty()) {
      return NO_TIME;
    }
    char separator = text.indexOf(';') < 0 ? ',' : ';';
    int first = text.indexOf(separator);
    int second = text.indexOf(separator, first + 1);
    if (text.startsWith("[")
        && text.endsWith("]")
        && second > 0
        && second == text.lastIndexOf(separator)) {
      try {
        long time = Long.parseLong(text.substring(first + 1, second).strip());
        if (time < NO_TIME || time > Limits.TIME_MS) {
          throw row.error(
              "The " + column + " must lie between 0 and the year 9999, but is " + text);
        }
        return separator == ';' && time > 0 && time < MOST_SECONDS ? time * 1000 : time;
      } catch (NumberFormatException e) {
        // Refused below, with the form that is expected.
      }
    }
    throw row.error(
        "The "
            + column
            + " must be three whole numbers, [earliest,scheduled,latest], but is "
            + text);
  }
}
