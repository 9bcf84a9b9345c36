package org.towbar.analysis.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.towbar.model.FlightType;
import org.towbar.model.Plan;
import org.towbar.model.PlannedFlight;

/**
 * A run of departures that reach their runway in another order in a second plan.
 *
 * @param position how many departures went before them, the same in both plans
 * @param timeMs when the first of them reaches the runway in the first plan
 * @param before their ids in the first plan's order, as {@code after} has them in the second's
 */
public record OrderChange(
    String runway, int position, long timeMs, List<String> before, List<String> after) {

  /** Each runway's departures, in the order in which they reach it. */
  public static Map<String, List<PlannedFlight>> order(Plan plan) {
    return plan.flights().stream()
        .filter(flight -> flight.type() == FlightType.DEPARTURE)
        .sorted(Comparator.comparingLong(flight -> flight.trajectory().endMs()))
        .collect(
            Collectors.groupingBy(
                flight -> runway(plan, flight), TreeMap::new, Collectors.toList()));
  }

  private static String runway(Plan plan, PlannedFlight flight) {
    return flight.runway().isEmpty()
        ? plan.network().vertex(flight.trajectory().destination()).label()
        : flight.runway();
  }

  /** The shortest runs that differ, in order of time, among the departures that both plans have. */
  public static List<OrderChange> between(Plan before, Plan after) {
    Map<String, List<PlannedFlight>> second = order(after);
    List<OrderChange> changes = new ArrayList<>();
    order(before)
        .forEach(
            (runway, first) ->
                changes.addAll(on(runway, first, second.getOrDefault(runway, List.of()))));
    changes.sort(Comparator.comparingLong(OrderChange::timeMs));
    return List.copyOf(changes);
  }

  private static List<OrderChange> on(
      String runway, List<PlannedFlight> first, List<PlannedFlight> second) {
    Set<String> known = new HashSet<>(ids(first));
    List<String> after = ids(second).stream().filter(known::contains).toList();
    Map<String, Integer> places = new HashMap<>();
    after.forEach(id -> places.put(id, places.size()));
    List<PlannedFlight> before =
        first.stream().filter(flight -> places.containsKey(flight.id())).toList();
    List<OrderChange> changes = new ArrayList<>();
    int start = 0;
    int furthest = 0;
    for (int i = 0; i < before.size(); i++) {
      furthest = Math.max(furthest, places.getOrDefault(before.get(i).id(), i));
      // Both orders now hold the same flights up to here.
      if (furthest == i) {
        if (i > start) {
          changes.add(
              new OrderChange(
                  runway,
                  start,
                  before.get(start).trajectory().endMs(),
                  ids(before.subList(start, i + 1)),
                  after.subList(start, i + 1)));
        }
        start = i + 1;
      }
    }
    return changes;
  }

  private static List<String> ids(List<PlannedFlight> flights) {
    return flights.stream().map(PlannedFlight::id).toList();
  }

  /** How many of them have another place in the order. */
  public int moved() {
    return (int)
        IntStream.range(0, before.size()).filter(i -> !before.get(i).equals(after.get(i))).count();
  }
}
