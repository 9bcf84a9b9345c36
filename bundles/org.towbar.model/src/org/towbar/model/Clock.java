package org.towbar.model;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/**
 * The airport's wall clock, counted in milliseconds from 1970-01-01 00:00 with no time zone. A
 * schedule without dates starts on that first day.
 */
public final class Clock {
  public static final long DAY_MS = 86_400_000;

  private static final long FIRST_DATED_MS = 365 * DAY_MS;
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("HH:mm:ss", Locale.ROOT);

  private Clock() {}

  public static LocalDateTime toDateTime(long ms) {
    return LocalDateTime.ofInstant(Instant.ofEpochMilli(ms), ZoneOffset.UTC);
  }

  public static long toMs(LocalDateTime time) {
    return time.toInstant(ZoneOffset.UTC).toEpochMilli();
  }

  /** Whether the time has a real date, and not just a day counted from the schedule's start. */
  public static boolean hasDate(long ms) {
    return Math.abs(ms) >= FIRST_DATED_MS;
  }

  /** Gives {@code 23:55:00}. */
  public static String timeOfDay(long ms) {
    return TIME.format(toDateTime(ms));
  }

  /** Gives {@code 23:55}. */
  public static String hourAndMinute(long ms) {
    return timeOfDay(ms).substring(0, "23:55".length());
  }

  /**
   * Gives {@code 2026-06-01 23:55:00}, or without a date {@code 23:55:00} or {@code 00:05:00+1}.
   */
  public static String format(long ms) {
    if (hasDate(ms)) {
      return toDateTime(ms).toLocalDate() + " " + timeOfDay(ms);
    }
    long day = Math.floorDiv(ms, DAY_MS);
    return timeOfDay(ms) + (day > 0 ? "+" : "") + (day == 0 ? "" : Long.toString(day));
  }
}
