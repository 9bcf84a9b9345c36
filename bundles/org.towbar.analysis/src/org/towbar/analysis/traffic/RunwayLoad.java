package org.towbar.analysis.traffic;

import static org.towbar.analysis.table.Table.number;
import static org.towbar.analysis.table.Table.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.towbar.analysis.Movements;
import org.towbar.analysis.Statistics;
import org.towbar.analysis.internal.SortedTimes;
import org.towbar.analysis.table.Table;
import org.towbar.model.Figures;
import org.towbar.model.FlightType;
import org.towbar.model.Plan;
import org.towbar.model.PlannedFlight;

/** What is asked of one runway through the day, and what it delivers. */
public record RunwayLoad(
    String runway, int takeOffs, int landings, int crossings, List<Reading> readings) {
  private static final long STEP_MS = 5 * 60_000;
  private static final int MOST_READINGS = 2500;

  /**
   * The runway at one time.
   *
   * @param demand the movements that it would have had in the hour before, with no delay
   * @param throughput those that it did have
   * @param queue the most departures, since the reading before, that had left their stands and
   *     would have taken off but for waiting
   * @param overdue the same, with those held on their stands
   */
  public record Reading(long atMs, int demand, int throughput, int queue, int overdue) {}

  public RunwayLoad {
    readings = List.copyOf(readings);
  }

  /** Each runway that is used or crossed, in order of name. */
  public static List<RunwayLoad> of(Plan plan) {
    Map<String, List<PlannedFlight>> users = new TreeMap<>();
    Map<String, Integer> crossings = new HashMap<>();
    for (PlannedFlight flight : plan.flights()) {
      if (!flight.runway().isEmpty()) {
        users.computeIfAbsent(flight.runway(), key -> new ArrayList<>()).add(flight);
      }
      for (Crossing crossing : Crossing.of(plan.network(), flight)) {
        users.putIfAbsent(crossing.runway(), new ArrayList<>());
        crossings.merge(crossing.runway(), 1, Integer::sum);
      }
    }
    List<RunwayLoad> loads = new ArrayList<>();
    users.forEach(
        (runway, flights) -> {
          List<PlannedFlight> departures = flights.stream().filter(RunwayLoad::departs).toList();
          loads.add(
              new RunwayLoad(
                  runway,
                  departures.size(),
                  flights.size() - departures.size(),
                  crossings.getOrDefault(runway, 0),
                  flights.isEmpty() ? List.of() : readings(plan, flights, departures)));
        });
    return loads;
  }

  private static boolean departs(PlannedFlight flight) {
    return flight.type() == FlightType.DEPARTURE;
  }

  private static long wantedMs(PlannedFlight flight) {
    return departs(flight) ? flight.readyMs() + flight.minimumMs() : flight.dueMs();
  }

  private static long usedMs(PlannedFlight flight) {
    return departs(flight)
        ? flight.trajectory().endMs()
        : flight.landingMs().orElse(flight.dueMs());
  }

  private static List<Reading> readings(
      Plan plan, List<PlannedFlight> flights, List<PlannedFlight> departures) {
    long[] wanted = sorted(flights, RunwayLoad::wantedMs);
    long[] used = sorted(flights, RunwayLoad::usedMs);
    long[] takeOffs = sorted(departures, RunwayLoad::usedMs);
    long[] overdue = sorted(departures, RunwayLoad::wantedMs);
    long[] queueing =
        sorted(
            departures,
            flight ->
                Math.min(usedMs(flight), Movements.startUpMs(plan, flight) + flight.minimumMs()));
    long lastMs = used[used.length - 1];
    long stepMs = STEP_MS * (1 + (lastMs - wanted[0]) / STEP_MS / MOST_READINGS);
    List<Reading> readings = new ArrayList<>();
    for (long ms = Math.floorDiv(wanted[0] - 1, stepMs) * stepMs;
        ms < lastMs + stepMs;
        ms += stepMs) {
      readings.add(
          new Reading(
              ms,
              inHourBefore(wanted, ms),
              inHourBefore(used, ms),
              longestQueue(queueing, takeOffs, ms - stepMs, ms),
              longestQueue(overdue, takeOffs, ms - stepMs, ms)));
    }
    return readings;
  }

  private static long[] sorted(List<PlannedFlight> flights, ToLongFunction<PlannedFlight> ms) {
    return flights.stream().mapToLong(ms).sorted().toArray();
  }

  private static int inHourBefore(long[] times, long ms) {
    return SortedTimes.firstAfter(times, ms)
        - SortedTimes.firstAfter(times, ms - Statistics.HOUR_MS);
  }

  /** A queue is longest at the start of a span, or just as somebody joins it. */
  private static int longestQueue(long[] joins, long[] leaves, long fromMs, long untilMs) {
    int joined = SortedTimes.firstAfter(joins, fromMs);
    int longest = joined - SortedTimes.firstAfter(leaves, fromMs);
    for (; joined < joins.length && joins[joined] <= untilMs; joined++) {
      longest = Math.max(longest, joined + 1 - SortedTimes.firstAfter(leaves, joins[joined]));
    }
    return longest;
  }

  public int most(ToIntFunction<Reading> figure) {
    return readings.stream().mapToInt(figure).max().orElse(0);
  }

  public static Table table(List<RunwayLoad> loads) {
    return Table.of(
        loads,
        load ->
            Stream.concat(
                    Stream.of(load.runway),
                    Stream.of(
                            load.takeOffs,
                            load.landings,
                            load.crossings,
                            load.most(Reading::demand),
                            load.most(Reading::throughput),
                            load.most(Reading::queue))
                        .map(Figures::whole))
                .toList(),
        text("Runway"),
        number("Take-offs"),
        number("Landings"),
        number("Crossings"),
        number("Peak demand an hour"),
        number("Peak throughput an hour"),
        number("Longest queue"));
  }
}
