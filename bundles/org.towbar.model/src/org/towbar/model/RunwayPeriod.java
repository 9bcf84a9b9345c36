package org.towbar.model;

import java.util.List;

/**
 * The runway ends in use for a while. Times without a date hold for every day, and may run across
 * midnight; if they are equal, the period is the whole day.
 *
 * @param departuresPerHour the most take-offs an hour from each of its departure runways, or 0 for
 *     no limit
 */
public record RunwayPeriod(
    long fromMs,
    long untilMs,
    List<String> arrivals,
    List<String> departures,
    double departuresPerHour) {

  private static final double HIGHEST_RATE = 3600;

  public RunwayPeriod {
    Limits.requireRange("A time", fromMs, -Limits.TIME_MS, Limits.TIME_MS);
    Limits.requireRange("A time", untilMs, -Limits.TIME_MS, Limits.TIME_MS);
    if (Clock.hasDate(fromMs) != Clock.hasDate(untilMs)) {
      throw new IllegalArgumentException(
          "Give a date with both times of a period, or with neither");
    }
    if (Clock.hasDate(fromMs) && untilMs <= fromMs) {
      throw new IllegalArgumentException("A period must end after it starts");
    }
    if (departuresPerHour != 0) {
      Limits.requireRange("The departures an hour", departuresPerHour, 1, HIGHEST_RATE);
    }
    arrivals = arrivals.stream().map(RunwayEnd::normalise).distinct().toList();
    departures = departures.stream().map(RunwayEnd::normalise).distinct().toList();
  }

  public static RunwayPeriod allDay(List<String> arrivals, List<String> departures) {
    return new RunwayPeriod(0, 0, arrivals, departures, 0);
  }

  public boolean covers(long ms) {
    if (Clock.hasDate(fromMs)) {
      return fromMs <= ms && ms < untilMs;
    }
    long lengthMs = Math.floorMod(untilMs - fromMs, Clock.DAY_MS);
    return lengthMs == 0 || Math.floorMod(ms - fromMs, Clock.DAY_MS) < lengthMs;
  }

  /** The least time between two take-offs from one of its runways; 0 with no rate. */
  public long departureIntervalMs() {
    return departuresPerHour == 0 ? 0 : Math.round(3_600_000 / departuresPerHour);
  }

  /** The ends for arrivals, or else those for departures. */
  public List<String> ends(FlightType type) {
    return type == FlightType.ARRIVAL ? arrivals : departures;
  }
}
