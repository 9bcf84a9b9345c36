package org.towbar.io.schedules.internal.time;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Optional;
import java.util.Set;
import java.util.stream.LongStream;

/**
 * The days of a period on which a flight operates. Days count from 1970.
 *
 * @param everyWeeks 1 for each week, and 2 for every other one, counted from the first day
 */
public record OperatingDays(long first, long last, Set<DayOfWeek> weekdays, int everyWeeks) {
  /** A zone moves a time by less than a day, either way. */
  private static final int ZONE_MARGIN_DAYS = 1;

  /**
   * The days in order. If only one day is wanted, just those whose flight could fall on it.
   *
   * @param leastLater the fewest days after its operating day on which a movement of the row lies
   * @param mostLater the most such days
   */
  public LongStream near(Optional<LocalDate> wanted, long leastLater, long mostLater) {
    long from = wanted.map(day -> day.toEpochDay() - mostLater - ZONE_MARGIN_DAYS).orElse(first);
    long to = wanted.map(day -> day.toEpochDay() - leastLater + ZONE_MARGIN_DAYS).orElse(last);
    return LongStream.rangeClosed(Math.max(first, from), Math.min(last, to)).filter(this::includes);
  }

  private boolean includes(long day) {
    return weekdays.contains(DayOfWeek.THURSDAY.plus(day)) && (day - first) / 7 % everyWeeks == 0;
  }
}
