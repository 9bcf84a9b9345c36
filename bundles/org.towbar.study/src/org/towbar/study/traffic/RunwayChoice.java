package org.towbar.study.traffic;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.towbar.model.FlightType;
import org.towbar.model.Place;
import org.towbar.model.Places;
import org.towbar.model.RunwayEnd;
import org.towbar.model.RunwayPeriod;
import org.towbar.model.RunwayUse;
import org.towbar.model.Scenario;
import org.towbar.solver.Airfield;
import org.towbar.solver.PlausibleRunways;

/**
 * The runways for generated flights: those of the runway use, or where it has none, likely ones.
 */
final class RunwayChoice {
  private final RunwayUse use;
  private final List<Place> arrivals;
  private final List<Place> departures;

  /** For a stand that connects with none of the runways meant for its flight. */
  private final List<Place> spares;

  /** Each set of departure runways that the runway use has while the traffic lasts. */
  private final Set<List<Place>> departureSets = new HashSet<>();

  RunwayChoice(Scenario scenario, Airfield airfield, TrafficRequest request) {
    use = scenario.operations().runwayUse();
    Places places = scenario.layout().places();
    RunwayPeriod plausible =
        places.runways().stream().allMatch(runway -> runway.lengthMetres() == 0)
            ? RunwayPeriod.allDay(List.of(), List.of())
            : PlausibleRunways.choose(airfield, scenario.flights());
    if (plausible.departures().isEmpty()) {
      // Where runways are mere points with no direction, the flights show how they are used.
      arrivals = used(scenario, FlightType.ARRIVAL);
      departures = used(scenario, FlightType.DEPARTURE);
      spares = runways(places.runwayEnds().stream().map(RunwayEnd::name).toList());
    } else {
      arrivals = runways(plausible.arrivals());
      departures = runways(plausible.departures());
      spares = Stream.concat(departures.stream(), arrivals.stream()).distinct().toList();
    }
    long endMs = request.startMs() + request.lengthMs();
    for (long ms = request.startMs(); ms <= endMs; ms = use.nextChangeMs(ms)) {
      List<Place> given = runways(use.ends(FlightType.DEPARTURE, ms));
      requireKnown(given, places);
      requireKnown(runways(use.ends(FlightType.ARRIVAL, ms)), places);
      departureSets.add(
          given.isEmpty() ? Stream.concat(departures.stream(), spares.stream()).toList() : given);
    }
  }

  private static void requireKnown(List<Place> runways, Places places) {
    for (Place runway : runways) {
      Optional<String> fault = places.fault(runway);
      if (fault.isPresent()) {
        throw new IllegalArgumentException("The runway use cannot be followed. " + fault.get());
      }
    }
  }

  private static List<Place> runways(List<String> ends) {
    return ends.stream().map(Place::runway).toList();
  }

  private static List<Place> used(Scenario scenario, FlightType type) {
    return scenario.flights().stream()
        .filter(flight -> flight.type() == type && !flight.needsRunway())
        .map(flight -> type == FlightType.ARRIVAL ? flight.origin() : flight.destination())
        .toList();
  }

  /** A runway that connects with the stand, at random among those in use at the time. */
  Optional<Place> pick(
      FlightType type, long timeMs, Predicate<Place> connects, SplittableRandom random) {
    List<Place> given = runways(use.ends(type, timeMs));
    List<Place> likely = type == FlightType.ARRIVAL ? arrivals : departures;
    List<Place> meant = given.isEmpty() ? likely : given;
    int first = meant.isEmpty() ? 0 : random.nextInt(meant.size());
    return Stream.concat(
            IntStream.range(0, meant.size()).mapToObj(i -> meant.get((first + i) % meant.size())),
            given.isEmpty() ? spares.stream() : Stream.empty())
        .filter(connects)
        .findFirst();
  }

  /** Whether an aircraft on the stand has a runway whenever it leaves. */
  boolean canAlwaysLeave(Predicate<Place> connects) {
    return departureSets.stream().allMatch(runways -> runways.stream().anyMatch(connects));
  }

  /** When the runways in use next change. */
  long nextChangeMs(long timeMs) {
    return use.nextChangeMs(timeMs);
  }
}
