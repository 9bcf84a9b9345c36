package org.towbar.io.schedules.internal;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.towbar.io.BadInputException;
import org.towbar.io.schedules.ScheduleOptions;
import org.towbar.io.schedules.internal.table.TableRow;
import org.towbar.io.schedules.internal.time.AirportClock;

/** Finds the one clock for the times of all of an import's tables, or asks for the zone. */
final class ClockChoice {
  private final List<TableReader> tables;
  private final ScheduleOptions options;

  private ClockChoice(List<TableReader> tables, ScheduleOptions options) {
    this.tables = tables;
    this.options = options;
  }

  /** Sets the times of every movement, and returns the clock that they are on. */
  static AirportClock apply(List<TableReader> tables, ScheduleOptions options)
      throws BadInputException {
    ClockChoice choice = new ClockChoice(tables, options);
    AirportClock clock =
        options.zone().isPresent() ? new AirportClock(options.zone()) : choice.fromOffsets();
    OptionalLong firstDay =
        choice.movements().flatMapToLong(one -> one.times().time().day().stream()).min();
    OptionalLong day =
        options.day().isPresent() ? OptionalLong.of(options.day().get().toEpochDay()) : firstDay;
    for (TableReader table : tables) {
      for (Movement movement : table.movements()) {
        if (movement.times().time().day().isEmpty()) {
          choice.checkUndated(table, movement, day);
        }
        movement.putOn(clock, day.orElse(0));
      }
    }
    return clock;
  }

  private Stream<Movement> movements() {
    return tables.stream().flatMap(table -> table.movements().stream());
  }

  private void checkUndated(TableReader table, Movement movement, OptionalLong day)
      throws BadInputException {
    boolean zoneVaries =
        options.zone().filter(zone -> !zone.getRules().isFixedOffset()).isPresent();
    if (day.isEmpty() && zoneVaries && offsets(movement).findAny().isPresent()) {
      throw table
          .input()
          .error(
              movement.line(),
              "The time has a zone but no date, so it is unknown whether summer time holds. Give the date (--day)");
    }
    if (day.isPresent() && options.day().isEmpty()) {
      movement.warn(
          "date-from-other-file",
          "A time with no date is put on the first day of the other flights, "
              + LocalDate.ofEpochDay(day.getAsLong()));
    }
  }

  private static LongStream offsets(Movement movement) {
    return movement.times().all().flatMapToLong(stamp -> stamp.offsetMs().stream());
  }

  /** Without a zone, the clock is that of a file's first offset, and rather not UTC. */
  private AirportClock fromOffsets() throws BadInputException {
    List<Long> firsts =
        tables.stream()
            .flatMapToLong(
                table -> table.movements().stream().flatMapToLong(ClockChoice::offsets).limit(1))
            .boxed()
            .toList();
    if (firsts.isEmpty()) {
      return new AirportClock(Optional.empty());
    }
    long offsetMs = firsts.stream().filter(one -> one != 0).findFirst().orElse(0L);
    AirportClock clock =
        new AirportClock(Optional.of(ZoneOffset.ofTotalSeconds((int) (offsetMs / 1000))));
    boolean oneLocalOffset =
        offsetMs != 0
            && movements()
                .flatMapToLong(ClockChoice::offsets)
                .allMatch(one -> one == 0 || one == offsetMs);
    for (TableReader table : tables) {
      for (Movement movement : table.movements()) {
        if (movement.times().all().anyMatch(stamp -> stamp.offsetMs().isEmpty())) {
          if (!oneLocalOffset) {
            throw table
                .input()
                .error(
                    movement.line(),
                    "This time is local, and others are in UTC or have an offset. Give the airport's time zone, as in --zone Europe/Stockholm, to put them on one clock");
          }
          movement.warn(
              "no-offset", "A time with no zone is read as " + clock.name() + ", like the others");
        } else if (offsets(movement).anyMatch(one -> one != 0 && one != offsetMs)) {
          movement.warn(
              "other-offset",
              "A time with another offset is converted to "
                  + clock.name()
                  + ". To follow summer time, give the airport's zone (--zone)");
        } else if (offsetMs == 0) {
          table
              .findings()
              .warnings()
              .add(
                  "utc",
                  TableRow.NONE,
                  "The times are UTC. To plan in local time, give the airport's zone (--zone)");
        }
      }
    }
    return clock;
  }
}
