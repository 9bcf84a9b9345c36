package org.towbar.study.traffic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import org.towbar.model.AircraftType;
import org.towbar.model.Flight;
import org.towbar.model.FlightType;
import org.towbar.model.Node;
import org.towbar.model.Place;
import org.towbar.model.RunwayPeriod;
import org.towbar.solver.Airfield;

/**
 * Evenly spaced arrivals and departures, spread over all the stands that connect. The runways are
 * left to the runway use. Every rate has the same aircraft in the same order.
 */
public final class SteadyTraffic {
  private static final double HOUR_MS = 3_600_000;

  private final Routes routes;
  private final RunwayPeriod use;
  private final FleetMix fleet;
  private final List<AircraftType> leftOut = new ArrayList<>();
  private final List<Node> stands;
  private final long seed;

  /**
   * Leaves out the types that no stand connects with the runways.
   *
   * @throws IllegalArgumentException with a message for the user, if no type is left
   */
  public SteadyTraffic(Airfield airfield, RunwayPeriod use, FleetMix wanted, long seed) {
    this.use = use;
    this.seed = seed;
    routes = new Routes(airfield);
    stands = new ArrayList<>(airfield.layout().stands());
    Collections.shuffle(stands, new Random(seed));
    Map<AircraftType, Double> shares = new LinkedHashMap<>(wanted.shares());
    for (AircraftType aircraft : wanted.shares().keySet()) {
      if (!hasStand(FlightType.ARRIVAL, aircraft) || !hasStand(FlightType.DEPARTURE, aircraft)) {
        shares.remove(aircraft);
        leftOut.add(aircraft);
      }
    }
    if (shares.isEmpty()) {
      throw new IllegalArgumentException(
          "No aircraft of the fleet has a route between a stand and the runways in use."
              + " The checks say why.");
    }
    fleet = new FleetMix(shares);
  }

  private boolean hasStand(FlightType type, AircraftType aircraft) {
    return use.ends(type).isEmpty()
        || stands.stream().anyMatch(stand -> connects(stand, type, aircraft));
  }

  private boolean connects(Node stand, FlightType type, AircraftType aircraft) {
    return use.ends(type).stream()
        .anyMatch(end -> routes.taxiMs(stand, Place.runway(end), type, aircraft).isPresent());
  }

  public FleetMix fleet() {
    return fleet;
  }

  public List<AircraftType> leftOut() {
    return List.copyOf(leftOut);
  }

  /** Landings or departures from time 0, or none if the runway use has no runway for them. */
  public List<Flight> flights(FlightType type, double perHour, long lengthMs) {
    int count = use.ends(type).isEmpty() ? 0 : (int) Math.ceil(perHour * lengthMs / HOUR_MS);
    boolean lands = type == FlightType.ARRIVAL;
    List<Flight> flights = new ArrayList<>();
    int next = lands ? 0 : stands.size() / 2;
    for (AircraftType aircraft : fleet.draw(count, new SplittableRandom(seed + type.ordinal()))) {
      Node stand;
      do {
        stand = stands.get(next++ % stands.size());
      } while (!connects(stand, type, aircraft));
      flights.add(
          routes
              .flight(stand, Place.ANY_RUNWAY, type, aircraft)
              .withId((lands ? "A" : "D") + (flights.size() + 1))
              .withTime(
                  Math.round(flights.size() * HOUR_MS / perHour),
                  lands ? Flight.TimeKind.LANDING : Flight.TimeKind.READY));
    }
    return flights;
  }
}
