package org.towbar.io.schedules.internal.time;

import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.towbar.model.Flight;

/**
 * The times that a row gives for one movement.
 *
 * @param column where {@code time} stands in the row, from 0
 * @param recordedEnd when it was seen to take off, or to reach its stand
 * @param endColumn where that stands, or -1
 */
public record MovementTimes(
    Stamp time,
    Flight.TimeKind kind,
    int column,
    Optional<Stamp> slot,
    Optional<Stamp> recordedEnd,
    int endColumn) {

  public MovementTimes map(UnaryOperator<Stamp> change) {
    return new MovementTimes(
        change.apply(time), kind, column, slot.map(change), recordedEnd.map(change), endColumn);
  }

  public Stream<Stamp> all() {
    return Stream.of(Optional.of(time), slot, recordedEnd).flatMap(Optional::stream);
  }
}
