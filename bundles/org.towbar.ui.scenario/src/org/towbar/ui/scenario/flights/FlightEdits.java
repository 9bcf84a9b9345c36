package org.towbar.ui.scenario.flights;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.towbar.io.schedules.Schedule;
import org.towbar.model.Clock;
import org.towbar.model.Flight;
import org.towbar.model.FlightDetails;
import org.towbar.model.FlightType;
import org.towbar.model.Layout;
import org.towbar.model.Node;
import org.towbar.model.Place;
import org.towbar.model.Scenario;

/** Changes to a scenario's list of flights. */
public final class FlightEdits {
  private static final long FIRST_TIME_MS = 6 * 3_600_000;
  private static final long GAP_MS = 120_000;

  private FlightEdits() {}

  /** Adds flights, renaming any whose id is taken. Times without a date join the scenario's day. */
  public static Scenario append(Scenario scenario, List<Flight> added) {
    long firstMs = scenario.flights().stream().mapToLong(Flight::timeMs).min().orElse(0);
    long dayMs = Clock.hasDate(firstMs) ? firstMs - Math.floorMod(firstMs, Clock.DAY_MS) : 0;
    List<Flight> dated =
        added.stream()
            .map(flight -> Clock.hasDate(flight.timeMs()) ? flight : later(flight, dayMs))
            .map(scenario.operations()::withOwnType)
            .toList();
    return scenario.withFlights(Schedule.append(scenario.flights(), dated));
  }

  private static Flight later(Flight flight, long ms) {
    FlightDetails details = flight.details();
    Long slotMs = details.slotMs();
    OptionalLong endMs = details.recordedEndMs();
    details = slotMs == null ? details : details.withSlotMs(slotMs + ms);
    details = endMs.isEmpty() ? details : details.withRecordedEndMs(endMs.getAsLong() + ms);
    return flight.withTime(flight.timeMs() + ms, flight.timeKind()).withDetails(details);
  }

  /** A departure after the last flight, from a stand that no flight uses if there is one. */
  static Flight next(Scenario scenario) {
    Layout layout = scenario.layout();
    if (layout.stands().isEmpty() || FlightField.firstRunway(layout).isEmpty()) {
      throw new IllegalArgumentException("A flight needs a stand and a runway: draw them first");
    }
    List<Flight> flights = scenario.flights();
    Set<String> ids = flights.stream().map(Flight::id).collect(Collectors.toSet());
    int number = flights.size() + 1;
    while (ids.contains("F" + number)) {
      number++;
    }
    Set<Node> used = new HashSet<>();
    flights.forEach(flight -> layout.places().node(FlightField.stand(flight)).ifPresent(used::add));
    Node stand =
        layout.stands().stream()
            .filter(node -> !used.contains(node))
            .findFirst()
            .orElse(layout.stands().get(0));
    boolean nameSuffices = layout.places().stands(stand.name()).size() == 1;
    Place runway =
        flights.stream()
            .filter(flight -> flight.type() == FlightType.DEPARTURE)
            .map(Flight::destination)
            .reduce((earlier, later) -> later)
            .or(() -> FlightField.firstRunway(layout))
            .orElseThrow();
    long readyMs =
        flights.stream().mapToLong(flight -> flight.timeMs() + GAP_MS).max().orElse(FIRST_TIME_MS);
    return Flight.of(
        "F" + number,
        FlightType.DEPARTURE,
        nameSuffices ? Place.stand(stand.name()) : Place.node(stand.id()),
        runway,
        readyMs);
  }

  static Scenario change(Scenario scenario, Set<String> ids, UnaryOperator<Flight> change) {
    List<Flight> flights = new ArrayList<>();
    Map<String, String> renamed = new HashMap<>();
    for (Flight flight : scenario.flights()) {
      Flight changed =
          ids.contains(flight.id())
              ? scenario.operations().withOwnType(change.apply(flight))
              : flight;
      flights.add(changed);
      if (!changed.id().equals(flight.id())) {
        renamed.put(flight.id(), changed.id());
      }
    }
    return scenario.withFlights(relinked(flights, renamed));
  }

  static Scenario remove(Scenario scenario, Set<String> ids) {
    List<Flight> kept =
        scenario.flights().stream().filter(flight -> !ids.contains(flight.id())).toList();
    return scenario.withFlights(
        relinked(kept, ids.stream().collect(Collectors.toMap(id -> id, id -> ""))));
  }

  /**
   * Makes each flight's link to its previous one follow that flight's new id, or drop if it is
   * empty.
   */
  private static List<Flight> relinked(List<Flight> flights, Map<String, String> newIds) {
    return flights.stream()
        .map(
            flight ->
                newIds.containsKey(flight.details().previous())
                    ? flight.withDetails(
                        flight.details().withPrevious(newIds.get(flight.details().previous())))
                    : flight)
        .toList();
  }

  static Set<String> ids(Collection<Flight> flights) {
    return flights.stream().map(Flight::id).collect(Collectors.toCollection(LinkedHashSet::new));
  }
}
