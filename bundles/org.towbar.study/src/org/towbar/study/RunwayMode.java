package org.towbar.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.towbar.model.Figures;
import org.towbar.model.FlightType;
import org.towbar.model.RunwayPeriod;
import org.towbar.model.RunwayUse;

/**
 * One way of using the runways, kept up for the whole day.
 *
 * @param ends the ends in use, with no rate
 * @param intervalsMs for each departure end, the least time between take-offs that its rate asks
 */
record RunwayMode(RunwayPeriod ends, Map<String, Long> intervalsMs) {
  private static final double HOUR_MS = 3_600_000;

  static RunwayMode of(RunwayPeriod ends) {
    return at(RunwayUse.NONE.withPeriods(List.of(ends)), ends.fromMs());
  }

  /** What a runway use says at one time. */
  static RunwayMode at(RunwayUse use, long ms) {
    List<String> departures = use.ends(FlightType.DEPARTURE, ms);
    Map<String, Long> intervalsMs = new LinkedHashMap<>();
    departures.forEach(end -> intervalsMs.put(end, use.departureIntervalMs(end, ms)));
    return new RunwayMode(
        RunwayPeriod.allDay(use.ends(FlightType.ARRIVAL, ms), departures), intervalsMs);
  }

  boolean hasRunway() {
    return !ends.arrivals().isEmpty() || !ends.departures().isEmpty();
  }

  /** That of the end with the highest rate; 0 if one has none. */
  long shortestIntervalMs() {
    return intervalsMs.values().stream().mapToLong(ms -> ms).min().orElse(0);
  }

  /** The ends, and then a period for each end that has a rate. */
  List<RunwayPeriod> periods() {
    List<RunwayPeriod> periods = new ArrayList<>(List.of(ends));
    intervalsMs.forEach(
        (end, ms) -> {
          if (ms > 0) {
            periods.add(new RunwayPeriod(0, 0, List.of(), List.of(end), HOUR_MS / ms));
          }
        });
    return periods;
  }

  /** Such as {@code 08R mixed}, or {@code 27L in, 27R out at 30 an hour}. */
  String name() {
    String arrivals = String.join(" ", ends.arrivals());
    String departures = String.join(" ", ends.departures());
    String name =
        arrivals.equals(departures)
            ? arrivals + " mixed"
            : Stream.of(arrivals + " in", departures + " out")
                .filter(part -> !part.startsWith(" "))
                .collect(Collectors.joining(", "));
    String rates =
        intervalsMs.values().stream()
            .filter(ms -> ms > 0)
            .map(ms -> Figures.tenths(HOUR_MS / ms))
            .distinct()
            .collect(Collectors.joining(" and "));
    return rates.isEmpty() ? name : name + " at " + rates + " an hour";
  }
}
