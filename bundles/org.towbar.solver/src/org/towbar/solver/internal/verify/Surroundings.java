package org.towbar.solver.internal.verify;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.towbar.model.FlightType;
import org.towbar.model.Leg;
import org.towbar.model.Link;
import org.towbar.model.Network;
import org.towbar.model.NodeKind;
import org.towbar.model.Plan;
import org.towbar.model.PlannedFlight;
import org.towbar.model.Polyline;
import org.towbar.model.Rule;
import org.towbar.model.Trajectory;
import org.towbar.model.Vertex;
import org.towbar.model.WingspanCode;

/** Answers who else is on a vertex, near a link or using a runway at a given time. */
final class Surroundings {

  private final Network network;
  private final boolean runwayOccupancy;
  private final boolean closures;
  private final RunwayOccupation runways;
  private final List<Occupation> links = new ArrayList<>();
  private final List<Occupation> vertices = new ArrayList<>();
  private final Map<List<Integer>, List<Integer>> swept = new HashMap<>();

  Surroundings(Plan plan) {
    network = plan.network();
    runwayOccupancy = plan.settings().follows(Rule.RUNWAY_OCCUPANCY);
    closures = plan.settings().follows(Rule.CLOSURES);
    runways = new RunwayOccupation(plan);
    network.vertices().forEach(vertex -> vertices.add(new Occupation()));
    network.links().forEach(link -> links.add(new Occupation()));
    for (PlannedFlight flight : plan.flights()) {
      Trajectory path = flight.trajectory();
      for (int step = 0; step < path.steps(); step++) {
        links.get(path.link(step)).add(path.timeMs(step), path.timeMs(step + 1), flight);
        for (int vertex : held(flight, step)) {
          vertices.get(vertex).add(path.timeMs(step), path.timeMs(step + 1), flight);
        }
      }
    }
  }

  static boolean schedulesRunways(Plan plan) {
    return plan.settings().follows(Rule.RUNWAY_MODEL);
  }

  static boolean takesOff(PlannedFlight flight) {
    return flight.type() == FlightType.DEPARTURE && !flight.runway().isEmpty();
  }

  static boolean lands(PlannedFlight flight) {
    return flight.type() == FlightType.ARRIVAL && !flight.runway().isEmpty();
  }

  RunwayOccupation runways() {
    return runways;
  }

  /**
   * Both ends of a step's link and, on a pushback's path, the vertices within half a span of it.
   */
  private List<Integer> held(PlannedFlight flight, int step) {
    Trajectory path = flight.trajectory();
    if (path.legAt(step).kind() != Leg.Kind.PUSH) {
      return List.of(path.vertex(step), path.vertex(step + 1));
    }
    WingspanCode code = flight.aircraftType().wingspanCode();
    return swept.computeIfAbsent(
        List.of(path.link(step), code.ordinal()),
        key -> {
          Link link = network.link(path.link(step));
          Polyline line = network.line(path.link(step), link.from());
          double reach = code.limitMetres() / 2;
          double furthest = line.lengthMetres() + reach;
          List<Integer> held = new ArrayList<>(List.of(link.from(), link.to()));
          for (int index = 0; index < vertices.size(); index++) {
            Vertex vertex = network.vertex(index);
            if (vertex.position().distanceTo(line.start()) < furthest
                && vertex.kind() != NodeKind.STAND
                && line.distanceTo(vertex.position()) < reach) {
              held.add(index);
            }
          }
          return held;
        });
  }

  /** Another flight that holds a vertex which this step holds or sweeps. */
  Optional<PlannedFlight> inTheWay(PlannedFlight flight, int step, long fromMs, long untilMs) {
    return onAny(vertices, held(flight, step), flight, fromMs, untilMs);
  }

  /** Another flight on a link within the clearance of this one. */
  Optional<PlannedFlight> tooClose(PlannedFlight flight, int link, long fromMs, long untilMs) {
    return onAny(links, network.link(link).near(), flight, fromMs, untilMs);
  }

  private static Optional<PlannedFlight> onAny(
      List<Occupation> places,
      List<Integer> some,
      PlannedFlight flight,
      long fromMs,
      long untilMs) {
    for (int place : some) {
      Optional<PlannedFlight> other = places.get(place).other(flight, fromMs, untilMs);
      if (other.isPresent()) {
        return other;
      }
    }
    return Optional.empty();
  }

  /** Whether the flight could be on this step for the whole span, with nothing in its way. */
  boolean isFree(PlannedFlight flight, int step, long fromMs, long untilMs) {
    int link = flight.trajectory().link(step);
    return inTheWay(flight, step, fromMs, untilMs).isEmpty()
        && tooClose(flight, link, fromMs, untilMs).isEmpty()
        && (!runwayOccupancy || runways.hasRunway(flight, step, fromMs, untilMs).isEmpty())
        && (!closures
            || network.link(link).closures().stream()
                .noneMatch(span -> span.overlaps(fromMs, untilMs)));
  }
}
