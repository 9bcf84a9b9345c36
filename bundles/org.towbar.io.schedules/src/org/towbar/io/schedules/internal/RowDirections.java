package org.towbar.io.schedules.internal;

import java.util.List;
import java.util.Optional;
import org.towbar.io.BadInputException;
import org.towbar.io.Input;
import org.towbar.io.schedules.Meaning;
import org.towbar.io.schedules.internal.table.BadRow;
import org.towbar.io.schedules.internal.table.Cells;
import org.towbar.io.schedules.internal.table.Directions;
import org.towbar.io.schedules.internal.table.HomeAirport;
import org.towbar.io.schedules.internal.table.Mapping;
import org.towbar.io.schedules.internal.table.Side;
import org.towbar.io.schedules.internal.table.TableRow;
import org.towbar.io.schedules.internal.time.RowTimes;
import org.towbar.model.FlightType;

/** Tells which movements a row stands for: one, a turnaround's two, or none at this airport. */
final class RowDirections {
  private static final List<FlightType> TURNAROUND =
      List.of(FlightType.ARRIVAL, FlightType.DEPARTURE);

  private final Mapping mapping;
  private final RowTimes times;
  private final Statuses statuses;

  /** Whether an STD and an STA in one row may be one flight's times at two airports. */
  private final boolean listsLegs;

  private final HomeAirport home;
  private final String question;

  RowDirections(
      Mapping mapping,
      RowTimes times,
      Statuses statuses,
      HomeAirport wanted,
      boolean typeGiven,
      Input input)
      throws BadInputException {
    this.mapping = mapping;
    this.times = times;
    this.statuses = statuses;
    boolean oneFlight =
        !mapping.hasAny(Meaning.ARRIVAL_FLIGHT) || !mapping.hasAny(Meaning.DEPARTURE_FLIGHT);
    listsLegs = oneFlight && mapping.hasAny(Meaning.ORIGIN, Meaning.DESTINATION);
    HomeAirport.Census census = new HomeAirport.Census();
    if (listsLegs) {
      mapping.table().body().stream()
          .filter(row -> !mapping.table().repeatsHeader(row))
          .forEach(
              row ->
                  census.add(
                      mapping.value(row, Meaning.ORIGIN), mapping.value(row, Meaning.DESTINATION)));
    }
    question = census.isEmpty() ? "" : census.question(wanted);
    Optional<HomeAirport> standIn = census.standIn(wanted);
    if (census.has(wanted)) {
      home = wanted;
    } else if (standIn.isPresent()
        && (wanted.given() || !typeGiven && !mapping.hasAny(Meaning.TYPE))) {
      home = standIn.get();
      mapping.table().source().warnings().add("home-assumed", TableRow.NONE, home.assumption());
    } else if (wanted.given() && !census.isEmpty() && !mapping.hasAny(Meaning.TYPE)) {
      throw input.error(0, question);
    } else {
      home = HomeAirport.UNKNOWN;
    }
  }

  /** Whether the row is a flight from one airport to another, of which one is this one. */
  boolean isLeg(TableRow row) {
    return home.is(mapping.value(row, Meaning.ORIGIN))
        || home.is(mapping.value(row, Meaning.DESTINATION));
  }

  /**
   * The row's movements in their order. None if it is a leg between two other airports.
   *
   * @param assumed the type if the row does not say
   */
  List<FlightType> of(TableRow row, Optional<FlightType> assumed) throws BadRow {
    String origin = mapping.value(row, Meaning.ORIGIN);
    String destination = mapping.value(row, Meaning.DESTINATION);
    String word = mapping.value(row, Meaning.TYPE);
    List<FlightType> sides =
        TURNAROUND.stream()
            .filter(
                type ->
                    times.has(row, type) || !mapping.value(row, Side.of(type).flight()).isEmpty())
            .toList();
    if (sides.size() == 2 && Cells.key(word).startsWith("turn")) {
      return sides;
    }
    if (!home.codes().isEmpty() && !isLeg(row) && !origin.isEmpty() && !destination.isEmpty()) {
      return List.of();
    }
    if (!word.isEmpty()) {
      return List.of(
          Directions.inPhrase(word)
              .orElseThrow(() -> new BadRow("\"" + word + "\" is not arrival, departure or tow")));
    }
    if (home.is(origin) && home.is(destination)) {
      return sides.size() == 1 ? sides : List.of(FlightType.DEPARTURE, FlightType.ARRIVAL);
    }
    if (isLeg(row)) {
      return List.of(home.is(origin) ? FlightType.DEPARTURE : FlightType.ARRIVAL);
    }
    if (sides.size() == 1 || sides.size() == 2 && !listsLegs) {
      return sides;
    }
    Optional<FlightType> type =
        assumed.or(() -> sides.isEmpty() ? statuses.direction(row) : Optional.empty());
    if (type.isEmpty() && origin.isEmpty() != destination.isEmpty()) {
      mapping
          .table()
          .source()
          .warnings()
          .add(
              "direction-assumed",
              row,
              "A row with only an origin is read as an arrival, and one with only a destination as a departure. To say otherwise, give the type (--flight-type)");
      return List.of(origin.isEmpty() ? FlightType.DEPARTURE : FlightType.ARRIVAL);
    }
    return List.of(
        type.orElseThrow(
            () ->
                new BadRow(
                    !origin.isEmpty() && !question.isEmpty()
                        ? question + ". If all rows go one way, say which (--flight-type)"
                        : "The row does not say whether it is an arrival or a departure; add that, or give it for all such rows (--flight-type)")));
  }
}
