package org.towbar.study.traffic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.towbar.model.AircraftType;
import org.towbar.model.FlightType;
import org.towbar.model.Node;
import org.towbar.model.Place;
import org.towbar.model.Places;
import org.towbar.model.Point;
import org.towbar.model.Polyline;
import org.towbar.model.Runway;
import org.towbar.model.RunwayEnd;
import org.towbar.model.Scenario;

/**
 * The runways in use.
 *
 * @param arrivals those for landing, among which flights are shared; so for {@code departures}
 * @param spares those for a stand that connects with none of the others
 */
record RunwayUse(List<Place> arrivals, List<Place> departures, List<Place> spares) {
  private static final double PARALLEL_DEGREES = 25;
  private static final double SHORTEST_SHARE_OF_LONGEST = 0.55;
  private static final int STANDS_TRIED = 40;
  private static final AircraftType SMALLEST = AircraftType.of("light");

  /** One flow direction: the parallel runways that serve most stands. */
  static RunwayUse choose(Scenario scenario, Routes routes) {
    List<Runway> runways = scenario.layout().places().runways();
    double longest = runways.stream().mapToDouble(Runway::lengthMetres).max().orElse(0);
    if (longest == 0) {
      return ofPoints(scenario);
    }
    List<Node> all = scenario.layout().stands();
    List<Node> stands =
        IntStream.range(0, Math.min(STANDS_TRIED, all.size()))
            .mapToObj(i -> all.get(i * all.size() / Math.min(STANDS_TRIED, all.size())))
            .toList();
    Map<Place, Double> bearings = new LinkedHashMap<>();
    for (Runway runway : runways) {
      for (RunwayEnd end : runway.ends()) {
        Place place = Place.runway(end.name());
        if (runway.lengthMetres() >= longest * SHORTEST_SHARE_OF_LONGEST
            && served(routes, stands, List.of(place)) > 0) {
          bearings.putIfAbsent(place, end.threshold().bearingTo(middle(runway)));
        }
      }
    }
    Set<Place> inUse = new HashSet<>(used(scenario, FlightType.DEPARTURE));
    return bearings.values().stream()
        .map(bearing -> parallel(bearings, bearing))
        .max(
            Comparator.<List<Place>>comparingLong(flow -> served(routes, stands, flow))
                .thenComparing(flow -> flow.stream().anyMatch(inUse::contains))
                .thenComparingInt(List::size))
        .map(flow -> share(routes, stands, flow))
        .orElseGet(() -> ofPoints(scenario));
  }

  /**
   * Where runways are mere points with no direction, the flights in hand show how they are used.
   */
  private static RunwayUse ofPoints(Scenario scenario) {
    List<Place> all =
        scenario.layout().places().runwayEnds().stream()
            .map(end -> Place.runway(end.name()))
            .toList();
    return new RunwayUse(
        used(scenario, FlightType.ARRIVAL), used(scenario, FlightType.DEPARTURE), all);
  }

  private static List<Place> used(Scenario scenario, FlightType type) {
    return scenario.flights().stream()
        .filter(flight -> flight.type() == type)
        .map(flight -> type == FlightType.ARRIVAL ? flight.origin() : flight.destination())
        .toList();
  }

  private static Point middle(Runway runway) {
    List<Node> nodes = runway.nodes();
    return nodes.get(0).position().towards(nodes.get(nodes.size() - 1).position(), 0.5);
  }

  private static List<Place> parallel(Map<Place, Double> bearings, double bearing) {
    return bearings.entrySet().stream()
        .filter(end -> Polyline.angleBetween(end.getValue(), bearing) < PARALLEL_DEGREES)
        .map(Map.Entry::getKey)
        .toList();
  }

  /** How many of the stands' ways in and out the runways provide. */
  private static long served(Routes routes, List<Node> stands, List<Place> runways) {
    return Stream.of(FlightType.ARRIVAL, FlightType.DEPARTURE)
        .flatMap(
            type ->
                stands.stream()
                    .filter(
                        stand ->
                            runways.stream()
                                .anyMatch(
                                    r -> routes.taxiMs(stand, r, type, SMALLEST).isPresent())))
        .count();
  }

  /** The runways nearer the stands take the departures, and the outer ones the arrivals. */
  private static RunwayUse share(Routes routes, List<Node> stands, List<Place> flow) {
    Places places = routes.layout().places();
    List<Place> nearFirst = new ArrayList<>(flow);
    nearFirst.sort(Comparator.comparingDouble(place -> sideways(places, place, stands)));
    int count = flow.size();
    return new RunwayUse(
        nearFirst.subList(count / 2, count), nearFirst.subList(0, (count + 1) / 2), flow);
  }

  /** How far, in all, the stands lie to the side of a runway's centre line. */
  private static double sideways(Places places, Place end, List<Node> stands) {
    String name = places.runwayEnd(end.reference()).orElseThrow().runway();
    Runway runway =
        places.runways().stream().filter(r -> r.name().equals(name)).findFirst().orElseThrow();
    Point start = runway.nodes().get(0).position();
    double bearing = start.bearingTo(middle(runway));
    return stands.stream()
        .map(Node::position)
        .mapToDouble(
            at ->
                start.distanceTo(at)
                    * Math.abs(Math.sin(Math.toRadians(start.bearingTo(at) - bearing))))
        .sum();
  }

  /** A runway that connects with the stand, at random among those meant for the movement. */
  Optional<Place> pick(FlightType type, Predicate<Place> connects, SplittableRandom random) {
    List<Place> meant = type == FlightType.ARRIVAL ? arrivals : departures;
    int first = meant.isEmpty() ? 0 : random.nextInt(meant.size());
    return Stream.concat(
            IntStream.range(0, meant.size()).mapToObj(i -> meant.get((first + i) % meant.size())),
            spares.stream())
        .filter(connects)
        .findFirst();
  }
}
