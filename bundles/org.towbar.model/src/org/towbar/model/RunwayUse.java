package org.towbar.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;

/**
 * Which runways serve which movements when, and which of them depend on each other.
 *
 * @param periods where several cover a time, all their runways are in use
 * @param corrections dependences that replace what the geometry gives
 */
public record RunwayUse(List<RunwayPeriod> periods, List<RunwayDependence> corrections) {

  public static final RunwayUse NONE = new RunwayUse(List.of(), List.of());

  public RunwayUse {
    periods = List.copyOf(periods);
    corrections = List.copyOf(corrections);
  }

  public RunwayUse withPeriods(List<RunwayPeriod> value) {
    return new RunwayUse(value, corrections);
  }

  public RunwayUse withCorrections(List<RunwayDependence> value) {
    return new RunwayUse(periods, value);
  }

  /**
   * The ends in use for arrivals or departures at a time; none if no period covers it. A later
   * period adds no end that faces the first one, so both directions can have their rates.
   */
  public List<String> ends(FlightType type, long ms) {
    List<String> ends = new ArrayList<>();
    for (RunwayPeriod period : periods) {
      if (period.covers(ms)) {
        String first = ends.isEmpty() ? "" : ends.get(0);
        period.ends(type).stream()
            .filter(end -> !RunwayEnd.areOpposed(first, end))
            .forEach(ends::add);
      }
    }
    return ends.stream().distinct().toList();
  }

  /** The first time after the given one at which a period starts or ends; the largest if none. */
  public long nextChangeMs(long afterMs) {
    return periods.stream()
        .flatMapToLong(period -> LongStream.of(period.fromMs(), period.untilMs()))
        .map(
            ms ->
                Clock.hasDate(ms)
                    ? ms
                    : afterMs + 1 + Math.floorMod(ms - afterMs - 1, Clock.DAY_MS))
        .filter(ms -> ms > afterMs)
        .min()
        .orElse(Long.MAX_VALUE);
  }

  /** The least time between take-offs that the rate asks of an end at a time; 0 with no rate. */
  public long departureIntervalMs(String end, long ms) {
    long intervalMs = 0;
    for (RunwayPeriod period : periods) {
      if (period.departuresPerHour() > 0
          && period.covers(ms)
          && period.departures().contains(end)) {
        intervalMs = Math.max(intervalMs, period.departureIntervalMs());
      }
    }
    return intervalMs;
  }

  /** How movements from the ends of two different runways depend on each other. */
  public RunwayDependence.Kind dependence(RunwayAxis one, RunwayAxis other) {
    return corrections.stream()
        .filter(correction -> correction.concerns(one, other))
        .map(RunwayDependence::kind)
        .findFirst()
        .orElseGet(() -> RunwayDependence.of(one, other));
  }
}
