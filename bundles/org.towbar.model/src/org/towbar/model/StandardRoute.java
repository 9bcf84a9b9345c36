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

  public boolean serves(FlightType flightType, String end, String standId) {
    return type == flightType
        && runwayEnd.equals(end)
        && (standIds.isEmpty() || standIds.contains(standId));
  }
}
