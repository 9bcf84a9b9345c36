package org.towbar.model;

/** The time from {@code fromMs} up to, but not including, {@code untilMs}. */
public record TimeSpan(long fromMs, long untilMs) {
  public TimeSpan {
    Limits.requireRange("A time", fromMs, -Limits.TIME_MS, Limits.TIME_MS);
    Limits.requireRange("A time", untilMs, -Limits.TIME_MS, Limits.TIME_MS);
    if (untilMs <= fromMs) {
      throw new IllegalArgumentException("A time span must end after it starts");
    }
  }

  public boolean overlaps(long otherFromMs, long otherUntilMs) {
    return fromMs < otherUntilMs && otherFromMs < untilMs;
  }
}
