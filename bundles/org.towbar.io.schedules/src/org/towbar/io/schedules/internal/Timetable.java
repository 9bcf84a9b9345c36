package org.towbar.io.schedules.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.OptionalLong;
import org.towbar.io.BadInputException;
import org.towbar.io.Input;
import org.towbar.io.schedules.Column;
import org.towbar.io.schedules.DateOrder;
import org.towbar.model.Clock;
import org.towbar.model.Flight;
import org.towbar.model.FlightType;
import org.towbar.model.Keywords;

/** Puts the rows' times on one clock. It must be given the rows in the file's order. */
final class Timetable {
  private static final Column[] DATES = {Column.DATE, Column.ARRIVAL_DATE, Column.DEPARTURE_DATE};
  private static final long HALF_DAY_MS = Clock.DAY_MS / 2;

  private final Mapping mapping;
  private final Warnings warnings;
  private final TimeParser parser;
  private final boolean dated;
  private final OptionalLong clockOffsetMs;
  private OptionalLong dayAbove = OptionalLong.empty();
  private long msAbove;

  /** A flight's time, and what it is the time of. */
  record When(long ms, Flight.TimeKind kind) {}

  Timetable(Table table, Mapping mapping, DateOrder order, Input input, Warnings warnings)
      throws BadInputException {
    this.mapping = mapping;
    this.warnings = warnings;
    List<Dates.Sample> times = samples(table, ColumnGuesser.TIMES);
    List<Dates.Sample> all = new ArrayList<>(samples(table, List.of(DATES)));
    boolean hasDates = !all.isEmpty();
    all.addAll(times);
    parser =
        new TimeParser(
            Dates.settle(all, order, input), times.stream().map(Dates.Sample::cell).toList());
    OptionalLong firstOffset = OptionalLong.empty();
    for (Dates.Sample sample : times) {
      try {
        Stamp stamp = parser.time(sample.cell());
        hasDates |= stamp.day().isPresent();
        firstOffset = firstOffset.isPresent() ? firstOffset : stamp.offsetMs();
      } catch (BadRow e) {
        // It is reported when its row is read.
      }
    }
    dated = hasDates;
    clockOffsetMs = firstOffset;
    if (!times.isEmpty() && times.stream().allMatch(time -> time.cell().matches("\\d\\d?"))) {
      warnings.add(
          "times-as-minutes",
          times.get(0).line(),
          "A bare 5 is read as 00:05. If the times are hours, write them like 05:00");
    }
  }

  private List<Dates.Sample> samples(Table table, Collection<Column> columns) {
    List<Integer> indexes = columns.stream().flatMap(c -> mapping.indexes(c).stream()).toList();
    List<Dates.Sample> samples = new ArrayList<>();
    for (Row row : table.body()) {
      for (int index : indexes) {
        if (!row.value(index).isEmpty()) {
          samples.add(new Dates.Sample(row.line(), row.value(index)));
        }
      }
    }
    return samples;
  }

  /** The time of a row's movement. For a turnaround's departure, give its arrival's time too. */
  When of(Row row, FlightType type, OptionalLong arrivedMs) throws BadRow {
    Side side = Side.of(type);
    String ready = mapping.value(row, side.ready(), Column.TIME);
    String cell = ready.isEmpty() ? mapping.value(row, side.atDestination()) : ready;
    if (cell.isEmpty()) {
      throw new BadRow("The " + Keywords.of(type) + " has no time");
    }
    Stamp stamp = parser.time(cell);
    long ms = day(row, side, stamp, arrivedMs) * Clock.DAY_MS + stamp.ms() + shiftMs(row, stamp);
    if (arrivedMs.isPresent() && ms < arrivedMs.getAsLong()) {
      boolean ownDate = stamp.day().isPresent() || !mapping.value(row, side.date()).isEmpty();
      if (ownDate || ms + Clock.DAY_MS < arrivedMs.getAsLong()) {
        throw new BadRow("The departure at " + cell + " is before its arrival");
      }
      ms += Clock.DAY_MS;
      warnings.add(
          "next-day", row.line(), "A departure earlier than its arrival is read as the next day's");
    }
    if (arrivedMs.isEmpty()) {
      warnOfMidnight(row, ms);
    }
    return new When(ms, ready.isEmpty() ? Flight.TimeKind.AT_DESTINATION : Flight.TimeKind.READY);
  }

  private long day(Row row, Side side, Stamp stamp, OptionalLong arrivedMs) throws BadRow {
    String cell = mapping.value(row, side.date(), Column.DATE);
    if (stamp.day().isPresent() || !dated) {
      return stamp.day().orElse(0);
    }
    if (!cell.isEmpty()) {
      // If this date is bad, the rows below must not inherit an older one.
      dayAbove = OptionalLong.empty();
      dayAbove = OptionalLong.of(parser.day(cell));
    } else if (arrivedMs.isPresent()) {
      return Math.floorDiv(arrivedMs.getAsLong(), Clock.DAY_MS);
    } else if (dayAbove.isPresent()) {
      warnings.add("date-from-above", row.line(), "An empty date is read as the one above it");
    }
    return dayAbove.orElseThrow(() -> new BadRow("The time has no date, although other rows have"));
  }

  private long shiftMs(Row row, Stamp stamp) {
    if (clockOffsetMs.isEmpty()) {
      return 0;
    }
    if (stamp.offsetMs().isEmpty()) {
      warnings.add(
          "no-offset",
          row.line(),
          "A time with no zone is read in the zone of the first that has one");
      return 0;
    }
    return clockOffsetMs.getAsLong() - stamp.offsetMs().getAsLong();
  }

  private void warnOfMidnight(Row row, long ms) {
    if (!dated && ms < msAbove - HALF_DAY_MS) {
      warnings.add(
          "same-day",
          row.line(),
          "The time is over 12 hours before the one above, and is read as the same day. If it is after midnight, write it like 00:05+1 or add dates");
    }
    msAbove = ms;
  }
}
