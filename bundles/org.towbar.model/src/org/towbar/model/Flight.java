package org.towbar.model;

import org.eclipse.jdt.annotation.Nullable;

/**
 * One movement on the ground.
 *
 * @param id unique within its scenario
 * @param timeMs the ready time, or the time at the destination, as {@code timeKind} says
 * @param aircraft a type or size class as the user wrote it, or empty for medium
 * @param pushbackMs its own pushback duration, or null to use its stand's or the settings'
 */
public record Flight(
    String id,
    FlightType type,
    Place origin,
    Place destination,
    long timeMs,
    TimeKind timeKind,
    String aircraft,
    @Nullable Long pushbackMs,
    FlightDetails details) {

  /** What a flight's time means. */
  public enum TimeKind {
    /** Off-block for a departure or tow; leaving the runway for an arrival. */
    READY,
    /** When it should reach its destination. It is ready its minimum time before that. */
    AT_DESTINATION,
    /** When an arrival crosses the threshold. Where there is no runway model, its ready time. */
    LANDING
  }

  public Flight {
    Limits.requireId("A flight", id);
    if (timeMs < -Limits.TIME_MS || timeMs > Limits.TIME_MS) {
      throw new IllegalArgumentException("The time of flight " + id + " lies beyond the year 9999");
    }
    Limits.requirePushback(pushbackMs);
  }

  /** A flight with no details. */
  public Flight(
      String id,
      FlightType type,
      Place origin,
      Place destination,
      long timeMs,
      TimeKind timeKind,
      String aircraft,
      @Nullable Long pushbackMs) {
    this(id, type, origin, destination, timeMs, timeKind, aircraft, pushbackMs, FlightDetails.NONE);
  }

  /** A medium aircraft that is ready at the given time. */
  public static Flight of(
      String id, FlightType type, Place origin, Place destination, long readyMs) {
    return new Flight(id, type, origin, destination, readyMs, TimeKind.READY, "", null);
  }

  public AircraftType aircraftType() {
    return details.aircraftType(aircraft);
  }

  /** Whether its aircraft is a known type or a size class, and not just taken as medium. */
  public boolean hasKnownType() {
    return details.ownType() != null || AircraftType.find(aircraft).isPresent();
  }

  /** Whether it has no runway of its own, and so gets one from the runway use. */
  public boolean needsRunway() {
    return origin.equals(Place.ANY_RUNWAY) || destination.equals(Place.ANY_RUNWAY);
  }

  /** The same flight with its runway left to the runway use. A tow has none, and stays as it is. */
  public Flight withoutRunway() {
    return switch (type) {
      case ARRIVAL -> withMovement(type, Place.ANY_RUNWAY, destination);
      case DEPARTURE -> withMovement(type, origin, Place.ANY_RUNWAY);
      case TOW -> this;
    };
  }

  public Flight withId(String value) {
    return new Flight(
        value, type, origin, destination, timeMs, timeKind, aircraft, pushbackMs, details);
  }

  public Flight withMovement(FlightType newType, Place from, Place to) {
    return new Flight(id, newType, from, to, timeMs, timeKind, aircraft, pushbackMs, details);
  }

  public Flight withTime(long ms, TimeKind kind) {
    return new Flight(id, type, origin, destination, ms, kind, aircraft, pushbackMs, details);
  }

  /** The same flight with another aircraft, which drops any figures of its own for the old one. */
  public Flight withAircraft(String value) {
    FlightDetails kept = value.equals(aircraft) ? details : details.withOwnType(null);
    return new Flight(id, type, origin, destination, timeMs, timeKind, value, pushbackMs, kept);
  }

  public Flight withPushbackMs(@Nullable Long value) {
    return new Flight(id, type, origin, destination, timeMs, timeKind, aircraft, value, details);
  }

  public Flight withDetails(FlightDetails value) {
    return new Flight(id, type, origin, destination, timeMs, timeKind, aircraft, pushbackMs, value);
  }
}
