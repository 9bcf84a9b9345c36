package org.towbar.solver;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.towbar.model.Figures;
import org.towbar.model.Flight;
import org.towbar.model.FlightType;
import org.towbar.model.Place;
import org.towbar.model.RunwayPeriod;
import org.towbar.model.Warning;

/**
 * Gives a runway to each flight that has none, from the runway use or else from a plausible one.
 */
final class RunwayAssignment {

  /** About what one more movement adds to a busy runway's queue. */
  private static final long MOVEMENT_MS = 90_000;

  private final Airfield airfield;
  private final List<Flight> flights;
  private final Map<String, Long> busyUntilMs = new HashMap<>();
  private @Nullable RunwayPeriod plausible;
  private int guessed;

  RunwayAssignment(Airfield airfield, List<Flight> given) {
    this.airfield = airfield;
    if (given.stream().noneMatch(flight -> runway(flight).equals(Place.ANY_RUNWAY))) {
      flights = given;
      return;
    }
    flights = new ArrayList<>(given);
    TaskFinder finder = new TaskFinder(airfield);
    for (int index :
        IntStream.range(0, given.size())
            .boxed()
            .sorted(Comparator.comparingLong(i -> given.get(i).timeMs()))
            .toList()) {
      Flight flight = given.get(index);
      if (runway(flight).equals(Place.ANY_RUNWAY)) {
        flight = assign(flight, ends(flight, given), finder);
        flights.set(index, flight);
      }
      busyUntilMs.put(
          runway(flight).reference(), flight.timeMs() + queueMs(flight) + movementMs(flight));
    }
  }

  List<Flight> flights() {
    return flights;
  }

  List<Warning> warnings() {
    RunwayPeriod use = plausible;
    return use == null || use.departures().isEmpty() && use.arrivals().isEmpty()
        ? List.of()
        : List.of(
            new Warning(
                Warning.RUNWAY_USE,
                "",
                "No runway or runway use is given for "
                    + Figures.count(guessed, "flight")
                    + ", so arrivals use "
                    + String.join(" and ", use.arrivals())
                    + ", and departures "
                    + String.join(" and ", use.departures())));
  }

  private List<String> ends(Flight flight, List<Flight> all) {
    List<String> ends = airfield.operations().runwayUse().ends(flight.type(), flight.timeMs());
    if (!ends.isEmpty()) {
      return ends;
    }
    RunwayPeriod use = plausible;
    if (use == null) {
      use = PlausibleRunways.choose(airfield, all);
      plausible = use;
    }
    guessed++;
    return use.ends(flight.type());
  }

  /** With no route to any of the ends it gets the first, so that the reason can be told. */
  private Flight assign(Flight flight, List<String> ends, TaskFinder finder) {
    return ends.stream()
        .map(end -> on(flight, end))
        .min(
            Comparator.comparingLong(
                one ->
                    finder.find(one).map(Task::minimumMs).orElse((long) Distances.UNREACHABLE)
                        + queueMs(one)))
        .orElse(flight);
  }

  private long movementMs(Flight flight) {
    return flight.type() == FlightType.ARRIVAL
        ? MOVEMENT_MS
        : Math.max(
            MOVEMENT_MS,
            airfield
                .operations()
                .runwayUse()
                .departureIntervalMs(runway(flight).reference(), flight.timeMs()));
  }

  private long queueMs(Flight flight) {
    return Math.max(
        0, busyUntilMs.getOrDefault(runway(flight).reference(), flight.timeMs()) - flight.timeMs());
  }

  private static Flight on(Flight flight, String end) {
    boolean lands = flight.type() == FlightType.ARRIVAL;
    return flight.withMovement(
        flight.type(),
        lands ? Place.runway(end) : flight.origin(),
        lands ? flight.destination() : Place.runway(end));
  }

  private static Place runway(Flight flight) {
    return flight.type() == FlightType.ARRIVAL ? flight.origin() : flight.destination();
  }
}
