package org.towbar.calibration.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.towbar.model.RunwayEnd;
import org.towbar.model.RunwayPeriod;
import org.towbar.model.RunwayUse;

/**
 * Writes fitted rates as rows of the runway use. A row also offers its runway to flights that name
 * none, so an end gets no row for the hours in which the records show it to be out of use.
 */
final class RatePeriods {
  /** An end with less than this share of the movements in its direction is not in use. */
  private static final double SHARE_IN_USE = 0.05;

  /** It takes this many departures in a band to tell that. */
  private static final int FEWEST_TO_TELL = 50;

  private final List<FreeRun> runs;

  RatePeriods(List<FreeRun> runs) {
    this.runs = runs;
  }

  /**
   * The planner's rows without the rates that are replaced, and then the fitted rows. The busiest
   * end comes first, since the first row decides the direction for flights that name no runway.
   */
  RunwayUse applyTo(RunwayUse given, Map<String, DayRates> rates) {
    List<RunwayPeriod> rows = new ArrayList<>();
    given.periods().forEach(row -> rows.addAll(withoutRates(row, rates.keySet())));
    Map<String, Long> departures = counts(run -> run.task().takesOff());
    List<String> ends =
        rates.keySet().stream()
            .sorted(Comparator.comparingLong(end -> -departures.getOrDefault(end, 0L)))
            .toList();
    if (!ends.isEmpty() && rows.stream().allMatch(row -> row.arrivals().isEmpty())) {
      Map<String, Long> landings =
          counts(run -> run.task().lands() && sameWay(run.task().runwayEnd(), ends.get(0)));
      List<String> arrivals =
          landings.keySet().stream().filter(end -> inUse(end, landings)).toList();
      if (!arrivals.isEmpty()) {
        rows.add(RunwayPeriod.allDay(arrivals, List.of()));
      }
    }
    rates.entrySet().stream()
        .sorted(Comparator.comparingInt(end -> ends.indexOf(end.getKey())))
        .forEach(end -> rows.addAll(rows(end.getKey(), end.getValue())));
    return given.withPeriods(rows);
  }

  /** A row that only gave the rate of fitted ends, as those of an earlier fit do, is dropped. */
  private static List<RunwayPeriod> withoutRates(RunwayPeriod row, Set<String> fitted) {
    List<String> others = row.departures().stream().filter(end -> !fitted.contains(end)).toList();
    if (row.departuresPerHour() == 0 || others.equals(row.departures())) {
      return List.of(row);
    }
    List<RunwayPeriod> kept = new ArrayList<>();
    if (!row.arrivals().isEmpty()) {
      kept.add(new RunwayPeriod(row.fromMs(), row.untilMs(), row.arrivals(), row.departures(), 0));
    }
    if (!others.isEmpty()) {
      kept.add(
          new RunwayPeriod(
              row.fromMs(), row.untilMs(), List.of(), others, row.departuresPerHour()));
    }
    return kept;
  }

  private List<RunwayPeriod> rows(String end, DayRates rates) {
    List<Boolean> used =
        IntStream.range(0, DayRates.BANDS).mapToObj(band -> departsIn(end, band)).toList();
    List<RunwayPeriod> rows = new ArrayList<>();
    int first = 0;
    for (int next = 1; next <= DayRates.BANDS; next++) {
      double rate = rates.perHour(first);
      if (next < DayRates.BANDS
          && rates.perHour(next) == rate
          && used.get(next).equals(used.get(first))) {
        continue;
      }
      if (used.get(first)) {
        rows.add(
            new RunwayPeriod(
                first * DayRates.BAND_MS,
                next % DayRates.BANDS * DayRates.BAND_MS,
                List.of(),
                List.of(end),
                rate < DayRates.HIGHEST ? rate : 0));
      }
      first = next;
    }
    return rows;
  }

  private boolean departsIn(String end, int band) {
    Map<String, Long> counts =
        counts(
            run ->
                run.task().takesOff()
                    && DayRates.band(run.startMs()) == band
                    && sameWay(run.task().runwayEnd(), end));
    return total(counts) < FEWEST_TO_TELL || inUse(end, counts);
  }

  private static boolean inUse(String end, Map<String, Long> counts) {
    return counts.getOrDefault(end, 0L) >= SHARE_IN_USE * total(counts);
  }

  private static long total(Map<String, Long> counts) {
    return counts.values().stream().mapToLong(Long::longValue).sum();
  }

  private Map<String, Long> counts(Predicate<FreeRun> wanted) {
    return new TreeMap<>(
        runs.stream()
            .filter(wanted)
            .collect(Collectors.groupingBy(run -> run.task().runwayEnd(), Collectors.counting())));
  }

  private static boolean sameWay(String end, String other) {
    return !end.isEmpty() && !RunwayEnd.areOpposed(end, other);
  }
}
