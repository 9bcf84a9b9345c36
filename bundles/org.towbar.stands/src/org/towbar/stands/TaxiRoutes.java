package org.towbar.stands;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.towbar.model.AircraftType;
import org.towbar.model.Flight;
import org.towbar.model.FlightDetails;
import org.towbar.model.FlightType;
import org.towbar.model.Node;
import org.towbar.model.Place;
import org.towbar.model.Trajectory;
import org.towbar.solver.Airfield;
import org.towbar.solver.Problem;
import org.towbar.solver.Progress;
import org.towbar.solver.Task;

/**
 * How a flight would taxi to or from each stand if it had the airport to itself. It remembers what
 * it has worked out. Thread-safe.
 */
public final class TaxiRoutes {

  private final Airfield airfield;
  private final Map<Flight, Map<String, Way>> ways = new ConcurrentHashMap<>();
  private final Map<Tow, Optional<Long>> tows = new ConcurrentHashMap<>();

  private record Tow(String from, String to, AircraftType aircraft) {}

  /** A flight's way to or from one stand, for a ready time of zero. */
  public static final class Way {
    private final Problem problem;
    private final Task task;

    private Way(Problem problem, Task task) {
      this.problem = problem;
      this.task = task;
    }

    /** From being ready to arriving, with any pushback. */
    public long minimumMs() {
      return task.minimumMs();
    }

    public long pushbackMs() {
      return task.pushbackMs();
    }

    /** From the time that the schedule gives to being ready. */
    long readyMs() {
      return task.readyMs();
    }

    /** The route, whose times count from the time that the schedule gives. */
    public Trajectory path() {
      return problem.unimpeded(task);
    }
  }

  TaxiRoutes(Airfield airfield) {
    this.airfield = airfield;
  }

  /**
   * The ways of an arrival or departure, under the ids of the stands that it has a route for. Like
   * flights get the very same map.
   */
  public Map<String, Way> of(Flight flight, Progress progress) {
    Flight model =
        new Flight(
            "model",
            flight.type(),
            flight.type() == FlightType.ARRIVAL ? flight.origin() : Place.ANY_STAND,
            flight.type() == FlightType.ARRIVAL ? Place.ANY_STAND : flight.destination(),
            0,
            flight.timeKind(),
            flight.aircraft(),
            flight.pushbackMs(),
            FlightDetails.NONE.withOwnType(flight.details().ownType()));
    return ways.computeIfAbsent(model, key -> find(key, progress));
  }

  private Map<String, Way> find(Flight model, Progress progress) {
    List<Flight> probes = new ArrayList<>();
    boolean arrives = model.type() == FlightType.ARRIVAL;
    for (Node stand : airfield.layout().stands()) {
      Place place = Place.node(stand.id());
      probes.add(
          model
              .withId(stand.id())
              .withMovement(
                  model.type(),
                  arrives ? model.origin() : place,
                  arrives ? place : model.destination()));
    }
    // A problem would work out why each has no route, which takes far longer than finding that out.
    probes.removeIf(probe -> airfield.unimpeded(probe).isEmpty());
    Problem problem = airfield.problem(probes, progress);
    Map<String, Way> found = new HashMap<>();
    problem.tasks().forEach(task -> found.put(task.id(), new Way(problem, task)));
    return Map.copyOf(found);
  }

  /** How long a tow of a flight's aircraft between two stands takes; empty if it has no route. */
  public Optional<Long> towMs(Flight flight, Node from, Node to) {
    return tows.computeIfAbsent(
        new Tow(from.id(), to.id(), flight.aircraftType()),
        key ->
            airfield
                .unimpeded(
                    Flight.of(
                            "model", FlightType.TOW, Place.node(from.id()), Place.node(to.id()), 0)
                        .withAircraft(flight.aircraft())
                        .withDetails(FlightDetails.NONE.withOwnType(flight.details().ownType())))
                .map(Trajectory::endMs));
  }
}
