package org.towbar.io.schedules.internal.time;

import java.util.OptionalLong;
import org.towbar.model.Clock;

/**
 * A time as a file gives it, before it is put on the airport's clock.
 *
 * @param day since 1970, if it has a date
 * @param ms since midnight; it is beyond a day for 24:50 or 00:05+1
 * @param offsetMs from UTC, if it has a zone
 */
public record Stamp(OptionalLong day, long ms, OptionalLong offsetMs) {
  static Stamp undated(long ms) {
    return new Stamp(OptionalLong.empty(), ms, OptionalLong.empty());
  }

  /** From milliseconds since 1970. */
  static Stamp dated(long ms) {
    return undated(Math.floorMod(ms, Clock.DAY_MS)).on(Math.floorDiv(ms, Clock.DAY_MS));
  }

  public Stamp on(long epochDay) {
    return new Stamp(OptionalLong.of(epochDay), ms, offsetMs);
  }

  public Stamp plusDays(long days) {
    return day.isPresent()
        ? on(day.getAsLong() + days)
        : new Stamp(day, ms + days * Clock.DAY_MS, offsetMs);
  }

  /** The same time in this zone, unless it has its own. */
  Stamp orInZone(OptionalLong otherOffsetMs) {
    return offsetMs.isPresent() ? this : new Stamp(day, ms, otherOffsetMs);
  }

  /** As it is written, whatever its zone. */
  public long writtenMs() {
    return day.orElse(0) * Clock.DAY_MS + ms;
  }

  /** Whether it says which day it is on, by a date or by a mark such as +1. */
  boolean namesDay() {
    return day.isPresent() || ms < 0 || ms >= Clock.DAY_MS;
  }
}
