package org.towbar.io.schedules.internal;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.towbar.io.schedules.Meaning;
import org.towbar.io.schedules.internal.table.Cells;
import org.towbar.io.schedules.internal.table.Heading;
import org.towbar.io.schedules.internal.table.Mapping;
import org.towbar.io.schedules.internal.table.TableRow;
import org.towbar.io.schedules.internal.time.MovementTimes;
import org.towbar.io.schedules.internal.time.RowTimes;
import org.towbar.model.AircraftType;
import org.towbar.model.Flight;
import org.towbar.model.FlightDetails;
import org.towbar.model.FlightType;
import org.towbar.model.Operations;

/** Reads what a row says of a flight besides its places and times: its aircraft and attributes. */
final class RowDetails {
  private static final Pattern FLIGHT_NUMBERS =
      Pattern.compile("\\b(?:[A-Z]{2,3}|[A-Z]\\d|\\d[A-Z]) ?\\d{1,4}[A-Z]?\\b");
  private static final Map<Meaning, String> ATTRIBUTES =
      new EnumMap<>(
          Map.of(
              Meaning.REGISTRATION, FlightDetails.REGISTRATION,
              Meaning.AIRLINE, FlightDetails.AIRLINE,
              Meaning.ORIGIN, FlightDetails.ORIGIN,
              Meaning.DESTINATION, FlightDetails.DESTINATION,
              Meaning.ROUTE, FlightDetails.ROUTE,
              Meaning.STATUS, "status",
              Meaning.OPERATED_AS, "operated as",
              Meaning.CODESHARES, Codeshares.ATTRIBUTE));

  private final Mapping mapping;
  private final RowTimes times;
  private final Operations operations;
  private final List<Integer> unused;
  private final Map<Integer, Boolean> observations = new HashMap<>();

  RowDetails(Mapping mapping, RowTimes times, Operations operations) {
    this.mapping = mapping;
    this.times = times;
    this.operations = operations;
    // A column that the user has switched off must not come back under its heading.
    Set<String> switchedOff =
        ATTRIBUTES.keySet().stream()
            .filter(mapping::isGiven)
            .map(ATTRIBUTES::get)
            .collect(Collectors.toSet());
    unused =
        mapping.unused().stream()
            .filter(index -> !switchedOff.contains(heading(index).toLowerCase(Locale.ROOT)))
            .toList();
  }

  private String heading(int index) {
    return mapping.table().header().cell(index);
  }

  Flight addTo(Flight flight, TableRow row, MovementTimes when, boolean turnaround) {
    String named = Cells.withoutPointZero(mapping.value(row, Meaning.AIRCRAFT));
    String wake = mapping.value(row, Meaning.WAKE);
    Flight typed = operations.withOwnType(flight.withAircraft(named.isEmpty() ? wake : named));
    FlightDetails details = typed.details();
    if (!named.isEmpty() && !typed.hasKnownType() && AircraftType.find(wake).isPresent()) {
      details = details.withOwnType(AircraftType.of(wake).withCode(named));
    }
    return typed.withDetails(
        details.withAttributes(attributes(row, flight.type(), when, turnaround)));
  }

  private Map<String, String> attributes(
      TableRow row, FlightType type, MovementTimes when, boolean turnaround) {
    Map<String, String> attributes = new LinkedHashMap<>();
    boolean arrives = type == FlightType.ARRIVAL;
    ATTRIBUTES.forEach(
        (meaning, key) -> {
          boolean ofOtherFlight =
              turnaround
                  && (arrives
                      ? meaning == Meaning.DESTINATION || meaning == Meaning.ROUTE
                      : meaning == Meaning.ORIGIN);
          keep(attributes, key, ofOtherFlight ? "" : mapping.value(row, meaning));
        });
    keep(
        attributes,
        arrives ? FlightDetails.ORIGIN : FlightDetails.DESTINATION,
        mapping.value(row, Meaning.OTHER_AIRPORT));
    for (int index : times.columnsOf(type)) {
      if (index != when.column()
          && index != when.endColumn()
          && !mapping.indexes(Meaning.SLOT).contains(index)) {
        keep(attributes, heading(index), row.value(index));
      }
    }
    for (int index : unused) {
      if (index != when.endColumn()) {
        keep(attributes, heading(index), row.value(index));
      }
    }
    return attributes;
  }

  private static void keep(Map<String, String> attributes, String key, String value) {
    if (!value.isEmpty() && !key.isEmpty() && !value.equals(Cells.UNCALCULATED)) {
      attributes.putIfAbsent(key, value);
    }
  }

  Movement.Sharing sharing(TableRow row, FlightType type, boolean numbered) {
    String operator = mapping.value(row, Meaning.OPERATED_AS);
    String partners = mapping.value(row, Meaning.CODESHARES);
    boolean marked =
        Cells.isYes(operator)
            || Cells.isYes(partners)
            || Cells.key(operator).equals("iscodeshared");
    String observed =
        times.columnsOf(type).stream()
            .filter(this::isObservation)
            .map(row::value)
            .collect(Collectors.joining());
    return new Movement.Sharing(
        numbered,
        numbers(operator).stream().findFirst().orElse(""),
        marked,
        numbers(partners),
        observed);
  }

  private boolean isObservation(int index) {
    return observations.computeIfAbsent(
        index,
        key ->
            EnumSet.of(Heading.Basis.ESTIMATED, Heading.Basis.ACTUAL)
                    .contains(mapping.headings().get(key).basis())
                && mapping.headings().stream()
                    .anyMatch(heading -> heading.basis() == Heading.Basis.SCHEDULED));
  }

  private static Set<String> numbers(String cell) {
    return cell.isEmpty()
        ? Set.of()
        : FLIGHT_NUMBERS
            .matcher(cell.toUpperCase(Locale.ROOT))
            .results()
            .map(found -> Codeshares.number(found.group()))
            .collect(Collectors.toCollection(LinkedHashSet::new));
  }
}
