package org.towbar.io.schedules.internal;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.towbar.io.schedules.internal.table.RowWarnings;
import org.towbar.io.schedules.internal.table.TableRow;
import org.towbar.io.schedules.internal.time.AirportClock;
import org.towbar.io.schedules.internal.time.MovementTimes;
import org.towbar.io.schedules.internal.time.Stamp;
import org.towbar.model.Flight;
import org.towbar.model.FlightDetails;
import org.towbar.model.FlightType;
import org.towbar.model.Place;

/** A flight on its way from a row to the schedule, with what the later steps need of its row. */
final class Movement {
  private final TableRow row;
  private final RowWarnings warnings;
  private final Sharing sharing;
  private final MovementTimes times;
  private Flight flight;
  private Optional<Movement> previous = Optional.empty();

  /**
   * What a row says that bears on whether another row is the same aircraft.
   *
   * @param numbered whether the flight's id is from the file
   * @param operatedAs the number of the flight that operates it, or empty
   * @param codeshare whether it is marked as sold under another airline's number
   * @param partners the other numbers under which it is sold
   * @param observed its estimated and actual times as they are written, or empty
   */
  record Sharing(
      boolean numbered,
      String operatedAs,
      boolean codeshare,
      Set<String> partners,
      String observed) {}

  /** The flight's time is a placeholder until {@link #putOn} has been called. */
  Movement(
      TableRow row, RowWarnings warnings, Flight flight, MovementTimes times, Sharing sharing) {
    this.row = row;
    this.warnings = warnings;
    this.flight = flight;
    this.times = times;
    this.sharing = sharing;
  }

  /** The same movement on a later day of its period. */
  Movement daysLater(long days) {
    return new Movement(row, warnings, flight, times.map(stamp -> stamp.plusDays(days)), sharing);
  }

  Flight flight() {
    return flight;
  }

  void change(UnaryOperator<Flight> change) {
    flight = change.apply(flight);
  }

  MovementTimes times() {
    return times;
  }

  Sharing sharing() {
    return sharing;
  }

  int line() {
    return row.line();
  }

  /** How many rows gave these movements, which are in the order of their rows. */
  static int countRows(List<Movement> movements) {
    return (int)
        IntStream.range(0, movements.size())
            .filter(i -> i == 0 || movements.get(i).row != movements.get(i - 1).row)
            .count();
  }

  /** The arrival of a turnaround, for its departure. */
  Optional<Movement> previous() {
    return previous;
  }

  void follow(Optional<Movement> arrival) {
    previous = arrival;
  }

  /**
   * Sets the flight's times.
   *
   * @param day for times with no date, in days since 1970
   */
  void putOn(AirportClock clock, long day) {
    ToLongFunction<Stamp> toMs =
        stamp -> clock.toMs(stamp.day().isPresent() ? stamp : stamp.on(day));
    FlightDetails details = flight.details();
    if (times.slot().isPresent()) {
      details = details.withSlotMs(toMs.applyAsLong(times.slot().get()));
    }
    if (times.recordedEnd().isPresent()) {
      details = details.withRecordedEndMs(toMs.applyAsLong(times.recordedEnd().get()));
    }
    flight = flight.withTime(toMs.applyAsLong(times.time()), times.kind()).withDetails(details);
  }

  Place stand() {
    return flight.type() == FlightType.ARRIVAL ? flight.destination() : flight.origin();
  }

  /** Its runway, or for a tow its second stand. */
  Place otherEnd() {
    return flight.type() == FlightType.ARRIVAL ? flight.origin() : flight.destination();
  }

  void warn(String code, String message) {
    warn(code, message, "");
  }

  /** Warns with a name, which is listed after the message beside those of other rows. */
  void warn(String code, String message, String name) {
    warnings.add(code, row, message, name, flight.id());
  }
}
