package org.towbar.model;

/**
 * A flight with its route.
 *
 * @param aircraft the type as the user wrote it
 * @param runway the name of the runway that it takes off from or landed on, such as {@code
 *     01L/19R}, or empty
 * @param minimumMs the pushback plus the unimpeded time of its shortest path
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
    FlightDetails details) {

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
        id, type, aircraft, runway, readyMs, pushbackMs, minimumMs, trajectory, FlightDetails.NONE);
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
}
