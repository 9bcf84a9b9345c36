package org.towbar.io.internal.json;

import java.time.LocalDate;
import java.time.LocalTime;
import org.towbar.model.Clock;

/** Times as people read them: {@code 2026-06-01 23:55:00}, or undated, {@code 00:05:00.250+1}. */
final class Times {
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
    return Clock.parse(value.text())
        .orElseThrow(
            () ->
                value.fault(
                    "\""
                        + value.text()
                        + "\" is not a time like 2026-06-01 23:55:00 or 00:05:00+1"));
  }
}
