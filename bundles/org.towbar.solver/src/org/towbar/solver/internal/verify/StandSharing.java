package org.towbar.solver.internal.verify;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.towbar.model.FlightType;
import org.towbar.model.Network;
import org.towbar.model.Node;
import org.towbar.model.NodeKind;
import org.towbar.model.Parking;
import org.towbar.model.Plan;
import org.towbar.model.PlannedFlight;
import org.towbar.model.Rule;
import org.towbar.model.Settings;
import org.towbar.model.TaxiSettings;
import org.towbar.model.Warning;

/**
 * Checks that aircraft follow each other on stands, and that each is turned round before it leaves.
 */
final class StandSharing {

  private final Plan plan;
  private final Network network;
  private final Faults faults;
  private final Parking parking;
  private final Map<String, Integer> vertexById = new HashMap<>();

  /** The same aircraft's movement before, for each flight that has one. */
  private final Map<PlannedFlight, PlannedFlight> previous = new IdentityHashMap<>();

  /** The flight that ends the stay which a flight begins, where the two are linked. */
  private final Map<PlannedFlight, PlannedFlight> leavers = new IdentityHashMap<>();

  StandSharing(Plan plan, Faults faults) {
    this.plan = plan;
    this.faults = faults;
    network = plan.network();
    parking = new Parking(plan.layout(), plan.operations().standRules());
    network.vertices().forEach(vertex -> vertexById.put(vertex.id(), vertexById.size()));
    Map<String, PlannedFlight> unclaimed = new HashMap<>();
    plan.flights().stream()
        .filter(flight -> flight.type() != FlightType.DEPARTURE)
        .forEach(flight -> unclaimed.put(flight.id(), flight));
    for (PlannedFlight flight : plan.flights()) {
      PlannedFlight before = unclaimed.get(flight.details().previous());
      if (before != null && flight.type() != FlightType.ARRIVAL && !leadsTo(flight, before)) {
        unclaimed.remove(before.id());
        previous.put(flight, before);
        if (before.trajectory().destination() == flight.trajectory().origin()) {
          leavers.put(before, flight);
        }
      }
    }
  }

  private boolean leadsTo(PlannedFlight first, PlannedFlight last) {
    PlannedFlight before = previous.get(last);
    return first == last || before != null && leadsTo(first, before);
  }

  void turnarounds() {
    for (PlannedFlight flight : plan.flights()) {
      PlannedFlight before = previous.get(flight);
      long startUpMs =
          flight.readyMs() + flight.trajectory().startMs() - plan.earliestStartMs(flight);
      if (before != null
          && startUpMs
              < before.trajectory().endMs()
                  + TaxiSettings.turnaroundMs(
                      plan.settings(),
                      before.type(),
                      flight.type(),
                      flight.aircraftType().size())) {
        faults.add(
            Rule.TURNAROUNDS,
            flight,
            "leaves too soon after its aircraft came as flight " + before.id());
      }
    }
  }

  /** The vertices of the stands that may have to be empty while a departure is on its own. */
  List<Integer> clashingWith(PlannedFlight departure) {
    int own = departure.trajectory().origin();
    Stream<Integer> beside =
        previous.containsKey(departure)
            ? stand(own).stream()
                .flatMap(stand -> parking.neighbours(stand).stream())
                .flatMap(other -> Stream.ofNullable(vertexById.get(other.id())))
            : Stream.empty();
    return Stream.concat(Stream.of(own), beside).toList();
  }

  private Optional<Node> stand(int vertex) {
    return plan.layout()
        .findNode(network.vertex(vertex).id())
        .filter(node -> node.kind() == NodeKind.STAND);
  }

  void occupancy() {
    Set<PlannedFlight> linked = Collections.newSetFromMap(new IdentityHashMap<>());
    linked.addAll(leavers.values());
    Map<Integer, List<PlannedFlight>> goers =
        plan.flights().stream()
            .filter(flight -> flight.type() != FlightType.ARRIVAL && !linked.contains(flight))
            .sorted(Comparator.comparingLong(PlannedFlight::readyMs))
            .collect(Collectors.groupingBy(flight -> flight.trajectory().origin()));
    Map<Integer, List<PlannedFlight>> comers =
        plan.flights().stream()
            .filter(
                flight ->
                    network.vertex(flight.trajectory().destination()).kind() == NodeKind.STAND)
            .sorted(Comparator.comparingLong(StandSharing::dueMs))
            .collect(Collectors.groupingBy(flight -> flight.trajectory().destination()));
    comers.forEach((stand, own) -> byTimes(own, goers.getOrDefault(stand, List.of())));
    // Without turnarounds an aircraft may leave before it has come, and so has no stay.
    if (plan.settings().follows(Rule.TURNAROUNDS)) {
      byLinks(comers);
    }
  }

  /** Without links, the schedule's times tell which departure an arrival follows. */
  private void byTimes(List<PlannedFlight> comers, List<PlannedFlight> goers) {
    long turnaroundMs = plan.settings().ms(Settings.SHORTEST_TURNAROUND);
    long longestWaitMs = plan.settings().ms(Settings.LONGEST_STAND_WAIT);
    int gone = 0;
    boolean taken = false;
    for (PlannedFlight comer : comers) {
      for (; gone < goers.size(); gone++, taken = false) {
        long leavesInMs = goers.get(gone).readyMs() - dueMs(comer);
        if (leavesInMs >= turnaroundMs && (!taken || leavesInMs > longestWaitMs)) {
          break;
        }
      }
      if (comer.type() == FlightType.ARRIVAL
          && gone > 0
          && goers.get(gone - 1).trajectory().timeMs(1) > entersMs(comer)) {
        tooSoon(comer, goers.get(gone - 1));
      }
      taken = !leavers.containsKey(comer);
    }
  }

  /** Linked stays may overlap only where the plan warns that the schedule leaves no choice. */
  private void byLinks(Map<Integer, List<PlannedFlight>> comers) {
    Set<String> warned =
        plan.warnings().stream()
            .filter(warning -> warning.code().equals(Warning.STAND_OCCUPIED))
            .map(Warning::flightId)
            .collect(Collectors.toSet());
    leavers.forEach(
        (parked, leaver) -> {
          for (int vertex :
              warned.contains(parked.id()) ? List.<Integer>of() : clashingWith(leaver)) {
            for (PlannedFlight comer : comers.getOrDefault(vertex, List.of())) {
              if (comer != parked
                  && comer != leaver
                  && leavers.containsKey(comer)
                  && entersMs(comer) >= entersMs(parked)
                  && entersMs(comer) < leaver.trajectory().timeMs(1)
                  && !warned.contains(comer.id())
                  && clash(parked, comer)) {
                tooSoon(comer, leaver);
              }
            }
          }
        });
  }

  private boolean clash(PlannedFlight one, PlannedFlight other) {
    Optional<Node> first = stand(one.trajectory().destination());
    Optional<Node> second = stand(other.trajectory().destination());
    return first.isPresent()
        && second.isPresent()
        && parking.clash(first.get(), one.aircraftType(), second.get(), other.aircraftType());
  }

  private void tooSoon(PlannedFlight comer, PlannedFlight leaver) {
    faults.add(
        Rule.STAND_OCCUPANCY, comer, "enters its stand before flight " + leaver.id() + " has left");
  }

  private static long dueMs(PlannedFlight flight) {
    return flight.readyMs() + flight.minimumMs();
  }

  private static long entersMs(PlannedFlight flight) {
    return flight.trajectory().timeMs(flight.trajectory().steps() - 1);
  }
}
