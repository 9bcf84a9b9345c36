package org.towbar.study.traffic;

import org.towbar.model.Limits;

/**
 * How much traffic to make. An impossible figure is refused with a message for the user.
 *
 * @param arrivalShare from 0, departures only, to 1
 * @param startMs when the period begins, on the airport's clock
 * @param withStands whether the flights keep the stands that they were made for
 */
public record TrafficRequest(
    int movements, double hours, double arrivalShare, long seed, long startMs, boolean withStands) {
  public static final double DEFAULT_ARRIVAL_SHARE = 0.5;

  private static final long HOUR_MS = 3_600_000;
  private static final int MOST_HOURS = 366 * 24;

  public TrafficRequest {
    if (movements < 1 || movements > Limits.FLIGHTS) {
      throw new IllegalArgumentException(
          "The number of movements must be between 1 and "
              + Limits.FLIGHTS
              + ", but is "
              + movements);
    }
    if (!(hours > 0 && hours <= MOST_HOURS)) {
      throw new IllegalArgumentException(
          "The hours must be above 0 and at most " + MOST_HOURS + ", but are " + hours);
    }
    if (!(arrivalShare >= 0 && arrivalShare <= 1)) {
      throw new IllegalArgumentException(
          "The share of arrivals must be between 0 and 1, such as 0.5, but is " + arrivalShare);
    }
  }

  /** A period that starts at 06:00, or at midnight if it would not end that day. */
  public static TrafficRequest of(int movements, double hours, double arrivalShare, long seed) {
    return new TrafficRequest(
        movements, hours, arrivalShare, seed, hours <= 18 ? 6 * HOUR_MS : 0, true);
  }

  /** The same flights as a future schedule would give them, with their stands to be allocated. */
  public TrafficRequest withoutStands() {
    return new TrafficRequest(movements, hours, arrivalShare, seed, startMs, false);
  }

  long lengthMs() {
    return Math.max(1, Math.round(hours * HOUR_MS));
  }

  int arrivals() {
    return (int) Math.round(movements * arrivalShare);
  }
}
