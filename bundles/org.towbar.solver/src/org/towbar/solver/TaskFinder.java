package org.towbar.solver;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.towbar.model.Flight;
import org.towbar.model.FlightType;
import org.towbar.model.Node;
import org.towbar.model.Place;
import org.towbar.model.Places;
import org.towbar.model.Point;
import org.towbar.model.RunwayAxis;
import org.towbar.model.RunwayEnd;
import org.towbar.model.Settings;
import org.towbar.model.Trajectory;
import org.towbar.model.Vertex;
import org.towbar.solver.runway.RunwayClosures;
import org.towbar.solver.runway.RunwayModel;

/** Turns a flight into a task: finds its places, and works out its times. */
final class TaskFinder {

  /** A departure that names a node within this share of the runway from an end uses that end. */
  private static final double NEAR_END_SHARE = 0.4;

  private final Airfield airfield;
  private final Places places;
  private final boolean plansMovements;
  private final RunwayClosures closures;

  TaskFinder(Airfield airfield) {
    this.airfield = airfield;
    places = airfield.layout().places();
    plansMovements = RunwayModel.of(airfield.settings()).plansMovements();
    closures = RunwayClosures.of(airfield.layout(), airfield.settings());
  }

  /** The task for the best pair of end points that has a route, if any has. */
  Optional<Task> find(Flight flight) {
    Optional<RunwayAxis> axis = namedAxis(flight).filter(RunwayAxis::hasDirection);
    boolean chooses = plansMovements && axis.isPresent();
    Optional<Task> backwards = Optional.empty();
    List<Node> origins = origins(flight);
    for (Node destination : destinations(flight)) {
      for (Node origin : origins) {
        int from = airfield.vertexOf(origin.id()).orElse(-1);
        int to = airfield.vertexOf(destination.id()).orElse(-1);
        if (from < 0 || to < 0) {
          continue;
        }
        Task draft = draft(flight, origin, from, to, chooses);
        if (closures.isNeverOpen(draft.runway())) {
          continue;
        }
        Course course = airfield.course(draft);
        if (!course.exists()) {
          if (chooses) {
            return Optional.empty();
          }
          continue;
        }
        Optional<Task> task = Optional.of(timed(flight, draft, course));
        if (chooses
            || !draft.lands()
            || axis.isEmpty()
            || !Exits.leadsBackwards(
                airfield.network(), course.unimpeded(course.best(), 0), axis.get())) {
          return task;
        }
        backwards = backwards.isPresent() ? backwards : task;
      }
    }
    return backwards;
  }

  /** A task with no times yet. */
  private Task draft(Flight flight, Node origin, int from, int to, boolean chooses) {
    Optional<RunwayAxis> named = namedAxis(flight);
    boolean lands = flight.type() == FlightType.ARRIVAL;
    Vertex onRunway = airfield.network().vertex(lands ? from : to);
    String runway =
        named
            .map(RunwayAxis::runway)
            .orElse(
                flight.type() == FlightType.TOW || onRunway.runways().isEmpty()
                    ? ""
                    : onRunway.runways().get(0));
    String end =
        named.isPresent() ? named.get().end() : lands ? "" : nearEnd(runway, onRunway.position());
    long rollMs =
        plansMovements && lands && !runway.isEmpty()
            ? Math.max(1, airfield.settings().ms(Settings.LANDING_OCCUPANCY))
            : 0;
    return new Task(
        flight.id(),
        flight.type(),
        flight.aircraft(),
        runway,
        from,
        to,
        0,
        pushbackMs(flight, origin),
        0,
        flight.details(),
        end,
        chooses,
        rollMs);
  }

  private Task timed(Flight flight, Task draft, Course course) {
    Trajectory opening = course.best().path();
    long minimumMs =
        course.unimpededMs(course.best()) - opening.rollMs() + airfield.startUpMs(draft);
    long readyMs =
        switch (flight.timeKind()) {
          case READY -> flight.timeMs();
          case AT_DESTINATION -> flight.timeMs() - minimumMs;
          case LANDING -> flight.timeMs() + opening.rollMs();
        };
    int destination =
        draft.choosesRunwayPlace() && draft.takesOff()
            ? course.unimpeded(course.best(), 0).destination()
            : draft.destination();
    return new Task(
        draft.id(),
        draft.type(),
        draft.aircraft(),
        draft.runway(),
        opening.origin(),
        destination,
        readyMs,
        draft.pushbackMs(),
        minimumMs,
        draft.details(),
        draft.runwayEnd(),
        draft.choosesRunwayPlace(),
        opening.rollMs());
  }

  private Optional<RunwayAxis> namedAxis(Flight flight) {
    Place place = flight.type() == FlightType.ARRIVAL ? flight.origin() : flight.destination();
    return flight.type() == FlightType.TOW || place.kind() != Place.Kind.RUNWAY
        ? Optional.empty()
        : places.runwayEnd(place.reference()).flatMap(end -> airfield.axis(end.name()));
  }

  /**
   * The end that a departure from a point of a runway must be using, or empty if that is unclear.
   */
  private String nearEnd(String runway, Point entry) {
    for (RunwayAxis axis : airfield.axes()) {
      if (axis.runway().equals(runway)
          && axis.hasDirection()
          && axis.metresTo(entry) <= NEAR_END_SHARE * axis.lengthMetres()
          && Entries.leavesEnough(axis, entry)) {
        return axis.end();
      }
    }
    return "";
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
}
