package org.towbar.model;

import java.util.OptionalLong;

/**
 * A flight with its route.
 *
 * @param aircraft the type as the user wrote it
 * @param runway the name of the runway that it takes off from or landed on, such as {@code
 *     01L/19R}, or empty
 * @param minimumMs the pushback plus the unimpeded time of its shortest path
 * @param runwayEnd the end used, such as {@code 01L}, or empty if it is not known
 * @param idealRollMs an arrival is due at the threshold this long before it is ready; 0 if no
 *     landing is planned
 */
public record PlannedFlight(
    String id,
    FlightType type,
    String aircraft,
    String runway,
    long readyMs,
    long pushbackMs,
    long minimumMs,
    Trajectory trajectory,
    FlightDetails details,
    String runwayEnd,
    long idealRollMs) {

  public PlannedFlight(
      String id,
      FlightType type,
      String aircraft,
      String runway,
      long readyMs,
      long pushbackMs,
      long minimumMs,
      Trajectory trajectory) {
    this(
        id,
        type,
        aircraft,
        runway,
        readyMs,
        pushbackMs,
        minimumMs,
        trajectory,
        FlightDetails.NONE,
        "",
        0);
  }

  public AircraftType aircraftType() {
    return details.aircraftType(aircraft);
  }

  /** From being ready to arriving. */
  public long totalMs() {
    return trajectory.endMs() - readyMs;
  }

  /** The time beyond the minimum, whether from waiting or from a longer path. */
  public long delayMs() {
    return totalMs() - minimumMs;
  }

  /** When it crosses the threshold, if its landing is planned. */
  public OptionalLong landingMs() {
    return trajectory.has(Leg.Kind.LANDING)
        ? OptionalLong.of(trajectory.startMs() - trajectory.rollMs())
        : OptionalLong.empty();
  }

  /** When it first needs the airport: its ready time, or when it is due at the threshold. */
  public long dueMs() {
    return readyMs - idealRollMs;
  }
}
