package org.towbar.solver;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.towbar.model.Clock;
import org.towbar.model.Figures;
import org.towbar.model.Flight;
import org.towbar.model.FlightType;
import org.towbar.model.Place;
import org.towbar.model.Polyline;
import org.towbar.model.RunwayAxis;
import org.towbar.model.RunwayPeriod;
import org.towbar.model.Warning;
import org.towbar.solver.runway.RunwayClosures;
import org.towbar.solver.runway.RunwayFlows;

/**
 * Gives a runway to each flight that has none, from the runway use or else from a plausible one.
 */
final class RunwayAssignment {

  /** About what one more movement adds to a busy runway's queue. */
  private static final long MOVEMENT_MS = 90_000;

  private static final long TAXI_OUT_MS = 10 * 60_000;

  private final Airfield airfield;
  private final List<Flight> flights;
  private final Map<String, Long> busyUntilMs = new HashMap<>();
  private @Nullable RunwayPeriod plausible;
  private final RunwayClosures closures;
  private int guessed;
  private boolean meetsClosure;

  RunwayAssignment(Airfield airfield, List<Flight> given) {
    this.airfield = airfield;
    closures = RunwayClosures.of(airfield.layout(), airfield.settings());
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
        flight = assign(flight, ends(flight, flight.timeMs(), given), finder);
        flights.set(index, flight);
      }
      busyUntilMs.put(
          runway(flight).reference(), flight.timeMs() + queueMs(flight) + movementMs(flight));
    }
    if (RunwayFlows.mayChange(airfield)) {
      sendLateFlightsToNewEnds(given, finder);
    }
  }

  /**
   * Of the flights that were given a runway here, those that would use it after it has changed
   * direction get another.
   */
  private void sendLateFlightsToNewEnds(List<Flight> given, TaskFinder finder) {
    List<Task> tasks = flights.stream().flatMap(flight -> finder.find(flight).stream()).toList();
    Map<String, Long> changesMs =
        LateForFlow.find(new Problem(airfield, tasks, List.of(), List.of()));
    busyUntilMs.clear();
    for (int index = 0; index < flights.size(); index++) {
      Long changeMs = changesMs.get(flights.get(index).id());
      if (changeMs != null && given.get(index).needsRunway()) {
        Flight moved = assign(given.get(index), ends(given.get(index), changeMs, given), finder);
        if (finder.find(moved).isPresent()) {
          Map<String, String> attributes = new LinkedHashMap<>(moved.details().attributes());
          attributes.put(RunwayFlows.AFTER_CHANGE, Clock.format(changeMs));
          flights.set(index, moved.withDetails(moved.details().withAttributes(attributes)));
        }
      }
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
                    + String.join(" and ", use.departures())
                    + (meetsClosure
                        ? ", or during a closure any open runway that faces the same way"
                        : "")));
  }

  private List<String> ends(Flight flight, long atMs, List<Flight> all) {
    List<String> ends =
        airfield.operations().runwayUse().ends(flight.type(), atMs).stream()
            .filter(end -> !closures.isNeverOpen(runwayOf(end)))
            .toList();
    if (!ends.isEmpty()) {
      return ends;
    }
    RunwayPeriod use = plausible;
    if (use == null) {
      use = PlausibleRunways.choose(airfield, all);
      plausible = use;
    }
    guessed++;
    List<String> usual = use.ends(flight.type());
    if (usual.isEmpty() || usual.stream().anyMatch(end -> closedMs(on(flight, end)) == 0)) {
      return usual;
    }
    meetsClosure = true;
    double bearing = airfield.axis(usual.get(0)).orElseThrow().bearing();
    return Stream.concat(
            usual.stream(),
            airfield.axes().stream()
                .filter(axis -> Polyline.angleBetween(axis.bearing(), bearing) <= 90)
                .map(RunwayAxis::end))
        .distinct()
        .toList();
  }

  /** With no route to any of the ends it gets the first, so that the reason can be told. */
  private Flight assign(Flight flight, List<String> ends, TaskFinder finder) {
    return ends.stream()
        .map(end -> on(flight, end))
        .min(
            Comparator.comparingLong(
                one ->
                    finder.find(one).map(Task::minimumMs).orElse((long) Distances.UNREACHABLE)
                        + Math.max(queueMs(one), closedMs(one))))
        .orElse(flight);
  }

  private String runwayOf(String end) {
    return airfield.axis(end).map(RunwayAxis::runway).orElse("");
  }

  /**
   * For how long a flight would wait for its runway to open. A departure gets there within the span
   * that is asked for.
   */
  private long closedMs(Flight flight) {
    long spanMs = flight.type() == FlightType.ARRIVAL ? MOVEMENT_MS : TAXI_OUT_MS;
    return closures.openMs(runwayOf(runway(flight).reference()), flight.timeMs(), spanMs)
        - flight.timeMs();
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
