package org.towbar.ui.scenario.flights;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.towbar.model.Clock;
import org.towbar.model.Flight;
import org.towbar.model.FlightDetails;
import org.towbar.model.FlightType;
import org.towbar.model.Keywords;
import org.towbar.model.Layout;
import org.towbar.model.NodeKind;
import org.towbar.model.Place;
import org.towbar.model.RunwayEnd;
import org.towbar.ui.widgets.Column;

/** A column of the flights table: how a flight reads in it, and what typing there does. */
public enum FlightField {
  ID("Flight", 110),
  TYPE("Type", 100),
  TIME("Time", 160),
  STAND("Stand", 80),
  RUNWAY("Runway", 80),
  TO_STAND("To stand", 80),
  AIRCRAFT("Aircraft", 90),
  PUSHBACK("Pushback, s", 100),
  SLOT("Slot", 80),
  ROUTE("Route", 80),
  REGISTRATION("Registration", 100);

  private final String title;
  private final int width;

  FlightField(String title, int width) {
    this.title = title;
    this.width = width;
  }

  /** A column for each field, in order. */
  public static List<Column<Flight>> columns(Supplier<Layout> layout) {
    List<Column<Flight>> columns = new ArrayList<>();
    for (FlightField field : values()) {
      Column<Flight> column =
          Column.text(field.title, field.width, flight -> field.read(flight, layout.get()));
      columns.add(
          field == TIME ? column.sortedBy(Comparator.comparingLong(Flight::timeMs)) : column);
    }
    return columns;
  }

  String read(Flight flight, Layout layout) {
    boolean tow = flight.type() == FlightType.TOW;
    Long pushbackMs = flight.pushbackMs();
    Long slotMs = flight.details().slotMs();
    return switch (this) {
      case ID -> flight.id();
      case TYPE -> Keywords.of(flight.type());
      case TIME -> Clock.format(flight.timeMs());
      case STAND -> label(stand(flight), layout);
      case RUNWAY -> tow ? "" : label(otherEnd(flight), layout);
      case TO_STAND -> tow ? label(otherEnd(flight), layout) : "";
      case AIRCRAFT -> flight.aircraft();
      case SLOT -> slotMs == null ? "" : Clock.timeOfDay(slotMs);
      case ROUTE -> flight.details().attribute(FlightDetails.ROUTE);
      case REGISTRATION -> flight.details().attribute(FlightDetails.REGISTRATION);
      case PUSHBACK ->
          pushbackMs == null
              ? ""
              : BigDecimal.valueOf(pushbackMs, 3).stripTrailingZeros().toPlainString();
    };
  }

  boolean appliesTo(Flight flight) {
    return this == SLOT || this == ROUTE
        ? flight.type() == FlightType.DEPARTURE
        : this != (flight.type() == FlightType.TOW ? RUNWAY : TO_STAND);
  }

  /** What may be typed, for the line above the table. */
  String hint(Layout layout) {
    return switch (this) {
      case ID -> "A name that no other flight has";
      case TYPE -> "departure, arrival or tow; the first letter will do";
      case TIME -> "Such as 06:30, 06:30:15 or 2026-06-01 06:30";
      case STAND -> "The name of a stand; empty to have one allocated";
      case TO_STAND -> "The name of a stand";
      case SLOT -> "The calculated take-off time (CTOT), such as 06:45; empty for none";
      case ROUTE -> "The departure route (SID)";
      case REGISTRATION -> "Flights with one registration are one aircraft";
      case RUNWAY ->
          layout.places().runwayEnds().stream()
              .map(RunwayEnd::name)
              .collect(Collectors.joining(", ", "A runway: ", "; empty to follow the runway use"));
      case AIRCRAFT -> "A type such as A320 or 738, or light, medium, heavy or super";
      case PUSHBACK -> "Seconds; empty for the stand's time or the settings'";
    };
  }

  /**
   * Throws an {@link IllegalArgumentException}, with a message for the user, if the text is bad.
   */
  Flight write(Flight flight, String typed, Layout layout) {
    String text = typed.replaceAll("\\h", " ").strip();
    boolean needed =
        this == ID
            || this == TYPE
            || this == TIME
            || flight.type() == FlightType.TOW && (this == STAND || this == TO_STAND);
    if (text.isEmpty() && needed) {
      throw new IllegalArgumentException(title + " cannot be empty");
    }
    return switch (this) {
      case ID -> flight.withId(text);
      case TYPE -> retype(flight, type(text), layout);
      case TIME -> flight.withTime(TypedTime.parse(text, flight.timeMs()), flight.timeKind());
      case STAND -> move(flight, flight.type(), Place.stand(text), otherEnd(flight));
      case RUNWAY ->
          move(
              flight,
              flight.type(),
              stand(flight),
              text.isEmpty() ? Place.ANY_RUNWAY : runway(text, layout));
      case TO_STAND -> move(flight, flight.type(), stand(flight), Place.stand(text));
      case AIRCRAFT -> flight.withAircraft(text);
      case SLOT ->
          flight.withDetails(
              flight
                  .details()
                  .withSlotMs(text.isEmpty() ? null : Long.valueOf(slotMs(text, flight))));
      case ROUTE -> withAttribute(flight, FlightDetails.ROUTE, text);
      case REGISTRATION -> withAttribute(flight, FlightDetails.REGISTRATION, text);
      case PUSHBACK ->
          flight.withPushbackMs(text.isEmpty() ? null : Long.valueOf(milliseconds(text)));
    };
  }

  /** A slot long before its flight is meant for the next day. */
  private static long slotMs(String text, Flight flight) {
    long ms = TypedTime.parse(text, flight.timeMs());
    return ms < flight.timeMs() - Clock.DAY_MS / 2 ? ms + Clock.DAY_MS : ms;
  }

  /** Empty text removes the attribute. */
  static Flight withAttribute(Flight flight, String key, String text) {
    Map<String, String> attributes = new LinkedHashMap<>(flight.details().attributes());
    attributes.keySet().removeIf(key::equalsIgnoreCase);
    if (!text.isEmpty()) {
      attributes.put(key, text);
    }
    return flight.withDetails(flight.details().withAttributes(attributes));
  }

  /** Where a new departure would go: the first runway end, or failing that a runway's node. */
  static Optional<Place> firstRunway(Layout layout) {
    return layout.places().runwayEnds().stream()
        .map(end -> Place.runway(end.name()))
        .findFirst()
        .or(
            () ->
                layout.nodes().stream()
                    .filter(node -> node.kind() == NodeKind.RUNWAY)
                    .map(node -> Place.node(node.id()))
                    .findFirst());
  }

  static Place stand(Flight flight) {
    return flight.type() == FlightType.ARRIVAL ? flight.destination() : flight.origin();
  }

  private static Place otherEnd(Flight flight) {
    return flight.type() == FlightType.ARRIVAL ? flight.origin() : flight.destination();
  }

  private static String label(Place place, Layout layout) {
    return place.kind() == Place.Kind.NODE ? layout.places().label(place) : place.reference();
  }

  private static Flight move(Flight flight, FlightType type, Place stand, Place other) {
    return type == FlightType.ARRIVAL
        ? flight.withMovement(type, other, stand)
        : flight.withMovement(type, stand, other);
  }

  private static Flight retype(Flight flight, FlightType type, Layout layout) {
    Place other = otherEnd(flight);
    if (type != flight.type() && type == FlightType.TOW) {
      other = stand(flight);
    } else if (type != flight.type() && flight.type() == FlightType.TOW) {
      other = firstRunway(layout).orElse(other);
    }
    return move(flight, type, stand(flight), other);
  }

  private static FlightType type(String text) {
    return Arrays.stream(FlightType.values())
        .filter(type -> Keywords.of(type).startsWith(text.toLowerCase(Locale.ROOT)))
        .findFirst()
        .orElseGet(() -> Keywords.parse(FlightType.class, text));
  }

  /** A runway end, or else one entry or exit by its name or id. */
  private static Place runway(String text, Layout layout) {
    if (layout.places().runwayEnd(text).isPresent()) {
      return Place.runway(text);
    }
    return layout.nodes().stream()
        .filter(
            node ->
                node.kind() == NodeKind.RUNWAY
                    && (node.id().equals(text) || node.label().equalsIgnoreCase(text)))
        .map(node -> Place.node(node.id()))
        .findFirst()
        .orElseGet(() -> Place.runway(text));
  }

  private static long milliseconds(String text) {
    if (!text.matches("\\d{1,9}(\\.\\d+)?")) {
      throw new IllegalArgumentException("\"" + text + "\" is not a number of seconds");
    }
    return Math.round(Double.parseDouble(text) * 1000);
  }
}
