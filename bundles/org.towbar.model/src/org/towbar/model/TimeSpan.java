package org.towbar.model;

import java.util.List;
import java.util.stream.LongStream;

/**
 * The time from {@code fromMs} up to, but not including, {@code untilMs}.
 *
 * @param daily whether it comes again every day. It then starts on the clock's first day, and is
 *     shorter than a day.
 */
public record TimeSpan(long fromMs, long untilMs, boolean daily) {
  public TimeSpan {
    Limits.requireRange("A time", fromMs, -Limits.TIME_MS, Limits.TIME_MS);
    Limits.requireRange("A time", untilMs, -Limits.TIME_MS, Limits.TIME_MS);
    if (untilMs <= fromMs) {
      throw new IllegalArgumentException("A time span must end after it starts");
    }
    if (daily && (fromMs < 0 || fromMs >= Clock.DAY_MS || untilMs - fromMs >= Clock.DAY_MS)) {
      throw new IllegalArgumentException(
          "A daily time span has no date, and is shorter than a day");
    }
  }

  /** A span that happens once. */
  public TimeSpan(long fromMs, long untilMs) {
    this(fromMs, untilMs, false);
  }

  public boolean overlaps(long otherFromMs, long otherUntilMs) {
    long shiftMs = shiftMs(otherFromMs);
    return fromMs + shiftMs < otherUntilMs && otherFromMs < untilMs + shiftMs;
  }

  /** Each time that it happens and overlaps another span, in order. None of those is daily. */
  public List<TimeSpan> during(long otherFromMs, long otherUntilMs) {
    if (!daily) {
      return overlaps(otherFromMs, otherUntilMs) ? List.of(this) : List.of();
    }
    return LongStream.iterate(
            shiftMs(otherFromMs), ms -> fromMs + ms < otherUntilMs, ms -> ms + Clock.DAY_MS)
        .mapToObj(ms -> new TimeSpan(fromMs + ms, untilMs + ms))
        .toList();
  }

  /** From the span as given to the first time that it ends after a moment. */
  private long shiftMs(long afterMs) {
    return daily ? (Math.floorDiv(afterMs - untilMs, Clock.DAY_MS) + 1) * Clock.DAY_MS : 0;
  }
}
