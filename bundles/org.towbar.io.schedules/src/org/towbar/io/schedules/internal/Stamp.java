package org.towbar.io.schedules.internal;

import java.util.OptionalLong;

/**
 * A time as one cell gives it.
 *
 * @param day since 1970, if the cell has a date
 * @param ms since midnight; it is beyond a day for 24:50 or 00:05+1
 * @param offsetMs from UTC, if the cell has one
 */
record Stamp(OptionalLong day, long ms, OptionalLong offsetMs) {
  static Stamp undated(long ms) {
    return new Stamp(OptionalLong.empty(), ms, OptionalLong.empty());
  }

  Stamp on(long epochDay) {
    return new Stamp(OptionalLong.of(epochDay), ms, offsetMs);
  }
}
