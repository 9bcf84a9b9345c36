package org.towbar.solver;

import org.towbar.model.AircraftType;
import org.towbar.model.FlightDetails;
import org.towbar.model.FlightType;
import org.towbar.model.PlannedFlight;
import org.towbar.model.Trajectory;

/**
 * A flight as a solver sees it: with its places found, and known to have a route.
 *
 * @param origin an index into the network's vertices, as is {@code destination}
 * @param runway the name of the runway that it takes off from or landed on, or empty
 * @param minimumMs the pushback plus the unimpeded time of its shortest path
 * @param runwayEnd the end that it uses, or empty if that is not known
 * @param choosesRunwayPlace whether it may use any exit or entry of its {@link Course}. Its origin
 *     or destination is then the best of them.
 * @param rollMs an arrival is due at the threshold this long before it is ready; 0 if no landing is
 *     planned
 */
public record Task(
    String id,
    FlightType type,
    String aircraft,
    String runway,
    int origin,
    int destination,
    long readyMs,
    long pushbackMs,
    long minimumMs,
    FlightDetails details,
    String runwayEnd,
    boolean choosesRunwayPlace,
    long rollMs) {

  /** A task between two fixed vertices, with no details. */
  public Task(
      String id,
      FlightType type,
      String aircraft,
      String runway,
      int origin,
      int destination,
      long readyMs,
      long pushbackMs,
      long minimumMs) {
    this(
        id,
        type,
        aircraft,
        runway,
        origin,
        destination,
        readyMs,
        pushbackMs,
        minimumMs,
        FlightDetails.NONE,
        "",
        false,
        0);
  }

  /** The task that a planned flight answers, between the vertices that it used. */
  public static Task of(PlannedFlight flight) {
    Trajectory path = flight.trajectory();
    return new Task(
        flight.id(),
        flight.type(),
        flight.aircraft(),
        flight.runway(),
        path.origin(),
        path.destination(),
        flight.readyMs(),
        flight.pushbackMs(),
        flight.minimumMs(),
        flight.details(),
        flight.runwayEnd(),
        false,
        flight.idealRollMs());
  }

  public AircraftType aircraftType() {
    return details.aircraftType(aircraft);
  }

  /** When it would arrive if it had the airport to itself. */
  public long idealEndMs() {
    return readyMs + minimumMs;
  }

  public boolean takesOff() {
    return type == FlightType.DEPARTURE && !runway.isEmpty();
  }

  public boolean lands() {
    return type == FlightType.ARRIVAL && !runway.isEmpty();
  }

  /** The same flight with another ready time and pushback. */
  public Task withTimes(long newReadyMs, long newPushbackMs) {
    return new Task(
        id,
        type,
        aircraft,
        runway,
        origin,
        destination,
        newReadyMs,
        newPushbackMs,
        minimumMs - pushbackMs + newPushbackMs,
        details,
        runwayEnd,
        choosesRunwayPlace,
        rollMs);
  }

  Task choosingRunwayPlace() {
    return new Task(
        id,
        type,
        aircraft,
        runway,
        origin,
        destination,
        readyMs,
        pushbackMs,
        minimumMs,
        details,
        runwayEnd,
        true,
        rollMs);
  }

  PlannedFlight planned(Trajectory trajectory) {
    return new PlannedFlight(
        id,
        type,
        aircraft,
        runway,
        readyMs,
        pushbackMs,
        minimumMs,
        trajectory,
        details,
        runwayEnd,
        rollMs);
  }
}
