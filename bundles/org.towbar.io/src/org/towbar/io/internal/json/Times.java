package org.towbar.io.internal.json;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.towbar.model.Clock;

/** Times as people read them: {@code 2026-06-01 23:55:00}, or undated, {@code 00:05:00.250+1}. */
final class Times {
  private static final Pattern TIME =
      Pattern.compile(
          "(?:(-?\\d{4}-\\d\\d-\\d\\d)[ T])?(\\d\\d:\\d\\d(?::\\d\\d(?:\\.\\d{1,3})?)?)([+-]\\d{1,3})?");

  private Times() {}

  static String format(long ms) {
    LocalTime time = Clock.toDateTime(ms).toLocalTime();
    String clock = time.getSecond() == 0 && time.getNano() == 0 ? time + ":00" : time.toString();
    long day = Math.floorDiv(ms, Clock.DAY_MS);
    if (Clock.hasDate(ms)) {
      return LocalDate.ofEpochDay(day) + " " + clock;
    }
    return day == 0 ? clock : clock + (day > 0 ? "+" : "") + day;
  }

  static long parse(JsonValue value) {
    Matcher parts = TIME.matcher(value.text());
    String advice = "\"" + value.text() + "\" is not a time like 2026-06-01 23:55:00 or 00:05:00+1";
    if (!parts.matches() || parts.group(1) != null && parts.group(3) != null) {
      throw value.fault(advice);
    }
    try {
      long day =
          parts.group(1) != null
              ? LocalDate.parse(parts.group(1)).toEpochDay()
              : Long.parseLong(Objects.requireNonNullElse(parts.group(3), "0"));
      return day * Clock.DAY_MS + LocalTime.parse(parts.group(2)).toNanoOfDay() / 1_000_000;
    } catch (DateTimeException e) {
      throw value.fault(advice);
    }
  }
}
