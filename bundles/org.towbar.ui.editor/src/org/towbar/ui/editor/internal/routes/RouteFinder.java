package org.towbar.ui.editor.internal.routes;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.towbar.model.Blocking;
import org.towbar.model.Figures;
import org.towbar.model.Flight;
import org.towbar.model.FlightType;
import org.towbar.model.Node;
import org.towbar.model.Place;
import org.towbar.model.Places;
import org.towbar.model.Plan;
import org.towbar.model.PlannedFlight;
import org.towbar.model.Polyline;
import org.towbar.model.Pushback;
import org.towbar.model.Scenario;
import org.towbar.model.Trajectory;
import org.towbar.solver.Airfield;
import org.towbar.solver.Progress;
import org.towbar.solver.Task;
import org.towbar.ui.editor.internal.viewer.Captions;

/** Finds the routes to show. It blocks, and keeps its network until the layout changes. */
final class RouteFinder {
  private final KeptAirfield kept = new KeptAirfield();

  /**
   * The way from a stand to a runway: the one asked for, or else the one that its own departures or
   * the airport's use most, or else the nearest.
   */
  Route fromStand(Scenario scenario, Node stand, Optional<String> wanted) {
    Airfield airfield = kept.of(scenario);
    Places places = scenario.layout().places();
    List<Place> choices =
        wanted
            .filter(name -> places.runwayEnd(name).isPresent())
            .map(Place::runway)
            .or(
                () ->
                    busiest(
                        scenario,
                        flight -> places.node(flight.origin()).equals(Optional.of(stand))))
            .or(() -> busiest(scenario, flight -> true))
            .map(List::of)
            .orElseGet(
                () -> places.runwayEnds().stream().map(end -> Place.runway(end.name())).toList());
    if (choices.isEmpty()) {
      return Route.missing(Captions.of(stand) + " has no runway to go to yet");
    }
    Map<Place, Trajectory> ways = new LinkedHashMap<>();
    choices.forEach(
        to -> airfield.unimpeded(departure(stand, to)).ifPresent(way -> ways.put(to, way)));
    return ways.entrySet().stream()
        .min(Comparator.comparingLong(way -> way.getValue().endMs()))
        .map(
            way ->
                unimpeded(
                    Captions.of(stand) + " to runway " + places.label(way.getKey()),
                    airfield,
                    departure(stand, way.getKey()),
                    way.getValue()))
        .orElseGet(
            () -> Route.missing(airfield.whyNoRoute(departure(stand, choices.get(0))).orElse("")));
  }

  private static Flight departure(Node stand, Place runway) {
    return Flight.of(stand.label(), FlightType.DEPARTURE, Place.node(stand.id()), runway, 0);
  }

  private static Optional<Place> busiest(Scenario scenario, Predicate<Flight> counted) {
    Map<Place, Integer> departures = new LinkedHashMap<>();
    for (Flight flight : scenario.flights()) {
      if (flight.type() == FlightType.DEPARTURE && counted.test(flight)) {
        departures.merge(flight.destination(), 1, Integer::sum);
      }
    }
    return departures.entrySet().stream()
        .filter(entry -> scenario.layout().places().fault(entry.getKey()).isEmpty())
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey);
  }

  /** A flight's route in a plan, or its shortest if the plan does not have it. */
  Route ofFlight(Scenario scenario, String flightId, Optional<Plan> plan) {
    Optional<PlannedFlight> planned =
        plan.flatMap(
            known -> known.flights().stream().filter(f -> f.id().equals(flightId)).findFirst());
    if (planned.isPresent()) {
      PlannedFlight flight = planned.get();
      String title =
          flightId
              + (flight.delayMs() > 0
                  ? ", delayed " + Figures.duration(flight.delayMs())
                  : ", not delayed");
      boolean blocks = flight.pushbackMs() > 0 && plan.get().pushback() == Pushback.BLOCKING;
      Airfield airfield = Airfield.of(plan.get());
      Task task = Task.of(flight);
      List<Polyline> blocked =
          blocks
              ? new BlockedEdges(airfield, plan.get().blocking()).byPush(task, flight.trajectory())
              : List.of();
      return Route.of(title, airfield, task, flight.trajectory(), blocked);
    }
    return scenario.flights().stream()
        .filter(flight -> flight.id().equals(flightId))
        .findFirst()
        .map(flight -> shortest(kept.of(scenario), flight))
        .orElse(Route.NONE);
  }

  private static Route shortest(Airfield airfield, Flight flight) {
    return airfield
        .unimpeded(flight)
        .map(way -> unimpeded(flight.id() + ", shortest route", airfield, flight, way))
        .orElseGet(
            () -> Route.missing(flight.id() + ": " + airfield.whyNoRoute(flight).orElse("")));
  }

  private static Route unimpeded(String title, Airfield airfield, Flight flight, Trajectory way) {
    Task task = airfield.problem(List.of(flight), Progress.NONE).tasks().get(0);
    List<Polyline> blocked =
        flight.type() == FlightType.DEPARTURE
            ? new BlockedEdges(airfield, Blocking.EDGES).byPush(task, way)
            : List.of();
    return Route.of(title, airfield, task, way, blocked);
  }
}
