package org.towbar.analysis;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.towbar.model.Clock;
import org.towbar.model.FlightType;
import org.towbar.model.Plan;
import org.towbar.model.PlannedFlight;

/**
 * The delay of a group of flights. All figures are 0 for an empty group.
 *
 * @param p95Ms the least delay that 95% of the flights do not exceed (the nearest rank)
 */
public record Statistics(int flights, int delayedFlights, long totalMs, long p95Ms, long worstMs) {
  public static final long HOUR_MS = 3_600_000;

  public static Statistics of(List<PlannedFlight> flights) {
    long[] delays = flights.stream().mapToLong(PlannedFlight::delayMs).sorted().toArray();
    if (delays.length == 0) {
      return new Statistics(0, 0, 0, 0, 0);
    }
    return new Statistics(
        delays.length,
        (int) Arrays.stream(delays).filter(ms -> ms > 0).count(),
        Arrays.stream(delays).sum(),
        delays[(95 * delays.length + 99) / 100 - 1],
        delays[delays.length - 1]);
  }

  /** By the start, in ms, of the hour in which a flight is ready; in order, without empty hours. */
  public static Map<Long, Statistics> byHour(Plan plan) {
    return grouped(plan, flight -> Math.floorDiv(flight.readyMs(), HOUR_MS) * HOUR_MS);
  }

  /** By the hour of the day, 0 to 23, with all days taken together. */
  public static Map<Integer, Statistics> byHourOfDay(Plan plan) {
    return grouped(plan, flight -> (int) (Math.floorMod(flight.readyMs(), Clock.DAY_MS) / HOUR_MS));
  }

  /** For the types of movement that the plan has. */
  public static Map<FlightType, Statistics> byType(Plan plan) {
    return grouped(plan, PlannedFlight::type);
  }

  private static <K extends Comparable<K>> Map<K, Statistics> grouped(
      Plan plan, Function<PlannedFlight, K> key) {
    Map<K, Statistics> groups = new TreeMap<>();
    plan.flights().stream()
        .collect(Collectors.groupingBy(key))
        .forEach((name, flights) -> groups.put(name, of(flights)));
    return Collections.unmodifiableMap(groups);
  }

  public long meanMs() {
    return flights == 0 ? 0 : Math.round((double) totalMs / flights);
  }
}
