package org.towbar.model;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The airport's wall clock, counted in milliseconds from 1970-01-01 00:00 with no time zone. A
 * schedule without dates starts on that first day.
 */
public final class Clock {
  public static final long DAY_MS = 86_400_000;

  private static final long FIRST_DATED_MS = 365 * DAY_MS;
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("HH:mm:ss", Locale.ROOT);

  private static final Pattern WRITTEN =
      Pattern.compile(
          "(?:(-?\\d{4}-\\d\\d-\\d\\d)[ T])?(\\d\\d:\\d\\d(?::\\d\\d(?:\\.\\d{1,3})?)?)([+-]\\d{1,3})?");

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

  /**
   * Reads what {@link #format} writes, with or without seconds and their fractions. Empty for other
   * text.
   */
  public static OptionalLong parse(String text) {
    Matcher parts = WRITTEN.matcher(text);
    if (!parts.matches() || parts.group(1) != null && parts.group(3) != null) {
      return OptionalLong.empty();
    }
    try {
      long day =
          parts.group(1) != null
              ? LocalDate.parse(parts.group(1)).toEpochDay()
              : Long.parseLong(Objects.requireNonNullElse(parts.group(3), "0"));
      return OptionalLong.of(
          day * DAY_MS + LocalTime.parse(parts.group(2)).toNanoOfDay() / 1_000_000);
    } catch (DateTimeException e) {
      return OptionalLong.empty();
    }
  }
}
