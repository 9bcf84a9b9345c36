package org.towbar.stands;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import org.towbar.model.Flight;
import org.towbar.model.FlightType;
import org.towbar.model.Node;
import org.towbar.model.NodeKind;
import org.towbar.model.Parking;
import org.towbar.model.Place;
import org.towbar.model.RunwayEnd;
import org.towbar.model.Scenario;
import org.towbar.model.StandBreach;
import org.towbar.model.StandSettings;
import org.towbar.model.Stay;
import org.towbar.model.Stays;
import org.towbar.solver.Airfield;
import org.towbar.solver.Progress;
import org.towbar.solver.Task;

/**
 * A scenario's stays, with what it takes to say where each may go. Immutable and thread-safe.
 *
 * <p>Where a schedule gives a runway time and no block time, the block time depends on the stand. A
 * stay that has no stand yet is then given the earliest start and the latest end of any stand.
 */
public final class StandPlan {

  private final Scenario scenario;
  private final Airfield airfield;
  private final Parking parking;
  private final TaxiRoutes routes;

  /** The flights by id, each with its runway chosen. */
  private final Map<String, Flight> withRunways = new HashMap<>();

  private final List<Stay> stays;
  private final Map<String, List<Stay>> byStand = new HashMap<>();

  private StandPlan(
      Scenario scenario, Airfield airfield, Parking parking, TaxiRoutes routes, Progress progress) {
    this.scenario = scenario;
    this.airfield = airfield;
    this.parking = parking;
    this.routes = routes;
    airfield
        .withRunways(scenario.flights())
        .forEach(flight -> withRunways.put(flight.id(), flight));
    Map<String, Long> blockMs = blockTimes(progress);
    stays =
        Stays.of(
            scenario.layout(),
            scenario.flights(),
            scenario.settings(),
            flight -> blockMs.getOrDefault(flight.id(), flight.timeMs()));
    for (Stay stay : stays) {
      stay.stand()
          .ifPresent(on -> byStand.computeIfAbsent(on.id(), id -> new ArrayList<>()).add(stay));
    }
  }

  /** Finds the stays, blocking until done. */
  public static StandPlan of(Scenario scenario, Progress progress) {
    return of(scenario, Airfield.of(scenario), progress);
  }

  /** The same, with an airfield made from the scenario. */
  public static StandPlan of(Scenario scenario, Airfield airfield, Progress progress) {
    Parking parking = new Parking(scenario.layout(), scenario.operations().standRules());
    return new StandPlan(scenario, airfield, parking, new TaxiRoutes(airfield), progress);
  }

  /** The plan of an edited scenario. It shares all that the edit leaves unchanged. */
  public StandPlan with(Scenario edited, Progress progress) {
    if (!edited.layout().equals(scenario.layout())
        || !edited.settings().equals(scenario.settings())
        || !edited.operations().procedures().equals(scenario.operations().procedures())) {
      return of(edited, progress);
    }
    Parking rules =
        edited
                .operations()
                .standRules()
                .byStand()
                .equals(scenario.operations().standRules().byStand())
            ? parking
            : new Parking(edited.layout(), edited.operations().standRules());
    return new StandPlan(
        edited, airfield.withOperations(edited.operations()), rules, routes, progress);
  }

  private Map<String, Long> blockTimes(Progress progress) {
    Map<String, Long> blockMs = new HashMap<>();
    List<Flight> given = new ArrayList<>();
    for (Flight flight : scenario.flights()) {
      if (!hasBlockTime(flight)) {
        if ((arrives(flight) ? flight.destination() : flight.origin()).isOpen()) {
          LongSummaryStatistics times = blockTimes(flight, progress);
          blockMs.put(flight.id(), arrives(flight) ? times.getMin() : times.getMax());
        } else {
          given.add(withRunway(flight));
        }
      }
    }
    for (Task task : airfield.problem(given, progress).tasks()) {
      blockMs.put(
          task.id(), task.type() == FlightType.ARRIVAL ? task.idealEndMs() : task.readyMs());
    }
    return blockMs;
  }

  /** Over all stands, and over all the runways that the flight may yet be given. */
  private LongSummaryStatistics blockTimes(Flight flight, Progress progress) {
    LongSummaryStatistics times = new LongSummaryStatistics();
    if (!hasBlockTime(flight)) {
      for (Flight routed : onEachRunway(flight)) {
        routes.of(routed, progress).values().forEach(way -> times.accept(blockMs(flight, way)));
      }
    }
    if (times.getCount() == 0) {
      times.accept(flight.timeMs());
    }
    return times;
  }

  private List<Flight> onEachRunway(Flight flight) {
    if (!(arrives(flight) ? flight.origin() : flight.destination()).isOpen()) {
      return List.of(flight);
    }
    List<String> ends = scenario.operations().runwayUse().ends(flight.type(), flight.timeMs());
    if (ends.isEmpty()) {
      ends = scenario.layout().places().runwayEnds().stream().map(RunwayEnd::name).toList();
    }
    return ends.stream()
        .map(Place::runway)
        .map(
            end ->
                flight.withMovement(
                    flight.type(),
                    arrives(flight) ? end : flight.origin(),
                    arrives(flight) ? flight.destination() : end))
        .toList();
  }

  private static boolean arrives(Flight flight) {
    return flight.type() == FlightType.ARRIVAL;
  }

  private static boolean hasBlockTime(Flight flight) {
    return flight.type() == FlightType.TOW
        || arrives(flight) == (flight.timeKind() == Flight.TimeKind.AT_DESTINATION);
  }

  private static long blockMs(Flight flight, TaxiRoutes.Way way) {
    return flight.timeMs() + way.readyMs() + (arrives(flight) ? way.minimumMs() : 0);
  }

  public Scenario scenario() {
    return scenario;
  }

  public Airfield airfield() {
    return airfield;
  }

  public Parking parking() {
    return parking;
  }

  public TaxiRoutes routes() {
    return routes;
  }

  /** An arrival's or departure's ways, under the ids of the stands that it has a route for. */
  public Map<String, TaxiRoutes.Way> ways(Flight flight, Progress progress) {
    return routes.of(withRunway(flight), progress);
  }

  /** One of the scenario's flights, with the runway that the runway use gives it if it has none. */
  public Flight withRunway(Flight flight) {
    return withRunways.getOrDefault(flight.id(), flight);
  }

  public long bufferMs() {
    return scenario.settings().ms(StandSettings.BUFFER);
  }

  /** All stays, in order of their start. */
  public List<Stay> stays() {
    return stays;
  }

  /** The stays that are to be given a stand. */
  public List<Stay> open() {
    return stays.stream().filter(Stay::isOpen).toList();
  }

  public List<Stay> staysOn(Node stand) {
    return List.copyOf(byStand.getOrDefault(stand.id(), List.of()));
  }

  public boolean isPinned(Stay stay) {
    return scenario.operations().standRules().pinned().contains(stay.id());
  }

  /** Every rule that the stays with stands break. */
  public List<StandBreach> breaches() {
    return StandBreach.find(parking, stays, bufferMs());
  }

  /** The stay as it would be on a stand, with the block times that it would have there. */
  public Stay on(Stay stay, Node stand) {
    long fromMs = blockMs(stay.inbound(), stand).orElse(stay.fromMs());
    long untilMs = blockMs(stay.outbound(), stand).orElse(stay.untilMs());
    return stay.withStand(stand).withTimes(fromMs, Math.max(untilMs, fromMs + Stays.SHORTEST_MS));
  }

  private Optional<Long> blockMs(Optional<Flight> end, Node stand) {
    return end.filter(flight -> !hasBlockTime(flight))
        .flatMap(
            flight ->
                Optional.ofNullable(ways(flight, Progress.NONE).get(stand.id()))
                    .map(way -> blockMs(flight, way)));
  }

  /** The stay with the latest start and the earliest end that any stand would give it. */
  public Stay shortest(Stay stay) {
    return stay.withTimes(
        stay.inbound().map(one -> blockTimes(one, Progress.NONE).getMax()).orElse(stay.fromMs()),
        stay.outbound().map(one -> blockTimes(one, Progress.NONE).getMin()).orElse(stay.untilMs()));
  }

  /** The flight of the stay, if any, that has no route to or from the stand. */
  public Optional<Flight> unroutable(Stay stay, Node stand) {
    for (Flight flight : stay.flights()) {
      boolean comes = stay.inbound().filter(flight::equals).isPresent();
      if (flight.type() == FlightType.TOW
          ? !canTow(flight, comes, stand)
          : !ways(flight, Progress.NONE).containsKey(stand.id())) {
        return Optional.of(flight);
      }
    }
    return Optional.empty();
  }

  /** A tow whose other end is not a known stand cannot be judged yet. */
  private boolean canTow(Flight tow, boolean comes, Node stand) {
    Place otherEnd = comes ? tow.origin() : tow.destination();
    return scenario
        .layout()
        .places()
        .node(otherEnd)
        .filter(other -> other.kind() == NodeKind.STAND)
        .map(other -> routes.towMs(tow, comes ? other : stand, comes ? stand : other).isPresent())
        .orElse(true);
  }

  /** Why the stand would not do for the stay even on an empty airport, as a sentence. */
  public Optional<String> unsuitable(Stay stay, Node stand) {
    return StandBreach.of(parking, on(stay, stand))
        .map(StandBreach::message)
        .or(
            () ->
                unroutable(stay, stand)
                    .map(flight -> flight.id() + " has no route for stand " + stand.label()));
  }

  /** The other stays that are in the way of the stay on the stand. */
  public List<Stay> blockers(Stay stay, Node stand) {
    Stay there = on(stay, stand);
    List<Node> near = new ArrayList<>(List.of(stand));
    near.addAll(parking.neighbours(stand));
    List<Stay> blockers = new ArrayList<>();
    long bufferMs = bufferMs();
    for (Node place : near) {
      for (Stay other : byStand.getOrDefault(place.id(), List.of())) {
        if (there.meets(other, bufferMs)
            && !other.flights().equals(stay.flights())
            && parking.clash(stand, stay.aircraft(), place, other.aircraft())) {
          blockers.add(other);
        }
      }
    }
    return blockers;
  }

  /** Why the stay may not go to the stand as things are, as a sentence; empty if it may. */
  public Optional<String> refusal(Stay stay, Node stand) {
    return unsuitable(stay, stand)
        .or(
            () ->
                blockers(stay, stand).stream()
                    .findFirst()
                    .flatMap(other -> StandBreach.of(parking, on(stay, stand), other, bufferMs()))
                    .map(StandBreach::message));
  }
}
