package org.towbar.solver;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.towbar.model.Flight;
import org.towbar.model.FlightType;
import org.towbar.model.Node;
import org.towbar.model.Place;
import org.towbar.model.Places;
import org.towbar.model.RunwayEnd;
import org.towbar.model.Settings;

/** Turns a flight into a task: picks its runway entry or exit, and works out its times. */
final class TaskFinder {
  private final Airfield airfield;
  private final Places places;

  TaskFinder(Airfield airfield) {
    this.airfield = airfield;
    places = airfield.layout().places();
  }

  /** The task for the best pair of end points that has a route, if any has. */
  Optional<Task> find(Flight flight) {
    List<Node> origins = origins(flight);
    for (Node destination : destinations(flight)) {
      for (Node origin : origins) {
        int from = airfield.vertexOf(origin.id()).orElse(-1);
        int to = airfield.vertexOf(destination.id()).orElse(-1);
        if (from < 0 || to < 0) {
          continue;
        }
        long taxiMs = airfield.distancesTo(to, flight.aircraft()).fromVertex(from);
        if (taxiMs < Distances.UNREACHABLE) {
          long pushbackMs = pushbackMs(flight, origin);
          long minimumMs = pushbackMs + taxiMs;
          long readyMs =
              flight.timeMs()
                  - (flight.timeKind() == Flight.TimeKind.AT_DESTINATION ? minimumMs : 0);
          return Optional.of(
              new Task(
                  flight.id(),
                  flight.type(),
                  flight.aircraft(),
                  runway(flight, from, to),
                  from,
                  to,
                  readyMs,
                  pushbackMs,
                  minimumMs,
                  flight.details()));
        }
      }
    }
    return Optional.empty();
  }

  List<Node> origins(Flight flight) {
    return nodes(flight.origin(), end -> end.exits(flight.aircraftType().size()));
  }

  List<Node> destinations(Flight flight) {
    return nodes(flight.destination(), RunwayEnd::entries);
  }

  private List<Node> nodes(Place place, Function<RunwayEnd, List<Node>> ofRunway) {
    return place.kind() == Place.Kind.RUNWAY
        ? places.runwayEnd(place.reference()).map(ofRunway).orElse(List.of())
        : places.node(place).map(node -> List.of(node)).orElse(List.of());
  }

  private long pushbackMs(Flight flight, Node origin) {
    Long own = flight.pushbackMs();
    if (own != null) {
      return own;
    }
    Settings settings = airfield.settings();
    Long stands = origin.pushbackMs();
    return switch (flight.type()) {
      case ARRIVAL -> settings.ms(Settings.PUSHBACK_ARRIVAL);
      case TOW -> settings.ms(Settings.PUSHBACK_TOW);
      case DEPARTURE ->
          stands != null ? stands : settings.ms(Settings.pushbackOf(flight.aircraftType().size()));
    };
  }

  private String runway(Flight flight, int origin, int destination) {
    if (flight.type() == FlightType.TOW) {
      return "";
    }
    boolean lands = flight.type() == FlightType.ARRIVAL;
    Place place = lands ? flight.origin() : flight.destination();
    if (place.kind() == Place.Kind.RUNWAY) {
      return places.runwayEnd(place.reference()).orElseThrow().runway();
    }
    List<String> runways = airfield.network().vertex(lands ? origin : destination).runways();
    return runways.isEmpty() ? "" : runways.get(0);
  }
}
