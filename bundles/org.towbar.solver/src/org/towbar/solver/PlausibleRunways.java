package org.towbar.solver;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.towbar.model.Flight;
import org.towbar.model.FlightType;
import org.towbar.model.Node;
import org.towbar.model.Place;
import org.towbar.model.Polyline;
import org.towbar.model.RunwayAxis;
import org.towbar.model.RunwayDependence;
import org.towbar.model.RunwayPeriod;

/** Picks a runway use for an airport that has none: the parallel runways that serve most stands. */
public final class PlausibleRunways {

  private static final double PARALLEL_DEGREES = 25;
  private static final double SHORTEST_SHARE_OF_LONGEST = 0.55;
  private static final int STANDS_TRIED = 40;

  private final Airfield airfield;
  private final List<Node> stands;
  private final Map<RunwayAxis, BitSet> served = new LinkedHashMap<>();

  private PlausibleRunways(Airfield airfield) {
    this.airfield = airfield;
    List<Node> all = airfield.layout().stands();
    int count = Math.min(STANDS_TRIED, all.size());
    stands = IntStream.range(0, count).mapToObj(i -> all.get(i * all.size() / count)).toList();
  }

  /**
   * A use for the whole day. Among equally good directions, it is that of the flights' departures.
   */
  public static RunwayPeriod choose(Airfield airfield, List<Flight> flights) {
    return new PlausibleRunways(airfield).choose(flights);
  }

  private RunwayPeriod choose(List<Flight> flights) {
    double longest = airfield.axes().stream().mapToDouble(RunwayAxis::lengthMetres).max().orElse(0);
    for (RunwayAxis axis : airfield.axes()) {
      if (axis.lengthMetres() >= longest * SHORTEST_SHARE_OF_LONGEST) {
        served.put(axis, waysOf(axis));
      }
    }
    served.values().removeIf(BitSet::isEmpty);
    Set<Place> inUse =
        flights.stream()
            .filter(flight -> flight.type() == FlightType.DEPARTURE)
            .map(Flight::destination)
            .collect(Collectors.toSet());
    return served.keySet().stream()
        .map(this::parallelTo)
        .max(
            Comparator.<List<RunwayAxis>>comparingInt(this::waysServed)
                .thenComparing(
                    flow ->
                        flow.stream().anyMatch(axis -> inUse.contains(Place.runway(axis.end()))))
                .thenComparingInt(List::size))
        .map(this::share)
        .orElse(RunwayPeriod.allDay(List.of(), List.of()));
  }

  /** Which of the stands' ways in and out the end provides, for the smallest aircraft. */
  private BitSet waysOf(RunwayAxis axis) {
    BitSet ways = new BitSet();
    Place runway = Place.runway(axis.end());
    TaskFinder finder = new TaskFinder(airfield);
    for (int i = 0; i < stands.size(); i++) {
      Place stand = Place.node(stands.get(i).id());
      ways.set(
          2 * i,
          finder
              .find(Flight.of("?", FlightType.ARRIVAL, runway, stand, 0).withAircraft("light"))
              .isPresent());
      ways.set(
          2 * i + 1,
          finder
              .find(Flight.of("?", FlightType.DEPARTURE, stand, runway, 0).withAircraft("light"))
              .isPresent());
    }
    return ways;
  }

  private List<RunwayAxis> parallelTo(RunwayAxis one) {
    return served.keySet().stream()
        .filter(axis -> Polyline.angleBetween(axis.bearing(), one.bearing()) < PARALLEL_DEGREES)
        .toList();
  }

  private int waysServed(List<RunwayAxis> flow) {
    BitSet ways = new BitSet();
    flow.forEach(axis -> ways.or(served.getOrDefault(axis, new BitSet())));
    return ways.cardinality();
  }

  /**
   * The runways nearer the stands take the departures, and the outer ones the arrivals. Of a close
   * pair only one takes each, since the two would have to keep the same separation.
   */
  private RunwayPeriod share(List<RunwayAxis> flow) {
    List<RunwayAxis> nearFirst =
        flow.stream().sorted(Comparator.comparingDouble(this::sidewaysMetres)).toList();
    List<String> arrivals = new ArrayList<>();
    List<String> departures = new ArrayList<>();
    List<RunwayAxis> single = new ArrayList<>(nearFirst);
    for (RunwayAxis inner : nearFirst) {
      single.stream()
          .filter(
              outer ->
                  !outer.runway().equals(inner.runway())
                      && single.contains(inner)
                      && RunwayDependence.of(inner, outer) == RunwayDependence.Kind.PARALLEL)
          .findFirst()
          .ifPresent(
              outer -> {
                departures.add(inner.end());
                arrivals.add(outer.end());
                single.removeAll(List.of(inner, outer));
              });
    }
    single.subList(single.size() / 2, single.size()).forEach(axis -> arrivals.add(axis.end()));
    single.subList(0, (single.size() + 1) / 2).forEach(axis -> departures.add(axis.end()));
    return RunwayPeriod.allDay(arrivals, departures);
  }

  /** How far, in all, the stands lie to the side of a runway's centre line. */
  private double sidewaysMetres(RunwayAxis axis) {
    return stands.stream()
        .mapToDouble(
            stand -> Math.abs(axis.start().metresAlong(axis.bearing() + 90, stand.position())))
        .sum();
  }
}
