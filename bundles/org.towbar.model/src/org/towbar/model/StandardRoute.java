package org.towbar.model;

import java.util.List;

/**
 * The way that controllers give between some stands and a runway end.
 *
 * @param type arrival or departure
 * @param standIds the stands that it serves, or none for all
 * @param viaNodeIds the nodes that it passes, in the order of travel, joined by shortest paths
 */
public record StandardRoute(
    String name,
    FlightType type,
    String runwayEnd,
    List<String> standIds,
    List<String> viaNodeIds) {

  public StandardRoute {
    if (type == FlightType.TOW || viaNodeIds.isEmpty()) {
      throw new IllegalArgumentException(
          "The standard route "
              + name
              + " must be for arrivals or departures, and pass at least one node");
    }
    runwayEnd = RunwayEnd.normalise(runwayEnd);
    standIds = List.copyOf(standIds);
    viaNodeIds = List.copyOf(viaNodeIds);
  }

  /** The name, or if it has none, what it is for. */
  public String label() {
    return name.isEmpty() ? purpose() : name;
  }

  /** Such as "departures from 27L". */
  public String purpose() {
    return (type == FlightType.ARRIVAL ? "arrivals on " : "departures from ") + runwayEnd;
  }

  public StandardRoute withName(String value) {
    return new StandardRoute(value, type, runwayEnd, standIds, viaNodeIds);
  }

  public StandardRoute withStandIds(List<String> value) {
    return new StandardRoute(name, type, runwayEnd, value, viaNodeIds);
  }

  public StandardRoute withViaNodeIds(List<String> value) {
    return new StandardRoute(name, type, runwayEnd, standIds, value);
  }

  public boolean serves(FlightType flightType, String end, String standId) {
    return type == flightType
        && runwayEnd.equals(end)
        && (standIds.isEmpty() || standIds.contains(standId));
  }
}
