package org.towbar.calibration.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.towbar.calibration.TaxiRecord;
import org.towbar.model.FlightType;
import org.towbar.model.Settings;
import org.towbar.model.SizeClass;
import org.towbar.solver.Airfield;
import org.towbar.solver.Progress;

/**
 * Fits the pushback times and the runways' rates together, on {@link RunwayQueue}s. A longer
 * pushback and a lower rate both lengthen taxi-out, but only the rate does so more in busy hours.
 */
final class DepartureFit {
  static final int FEWEST_RECORDS = 30;
  static final long LONGEST_PUSHBACK_MS = 1_200_000;

  /** With fewer records a size class moves with the others. */
  private static final int FEWEST_FOR_A_CLASS = 100;

  private static final long[] STEPS_MS = {60_000, 20_000, 5_000};

  /**
   * A set of figures, and how badly it fits.
   *
   * @param pushbacksMs by the ordinal of the size class
   * @param rates by runway end
   */
  record Candidate(long[] pushbacksMs, Map<String, DayRates> rates, double cost) {
    Settings applyTo(Settings given) {
      Settings settings = given;
      for (SizeClass size : SizeClass.values()) {
        settings = settings.with(Settings.pushbackOf(size), pushbacksMs[size.ordinal()] / 1000.0);
      }
      return settings;
    }

    DayRates ratesOf(String end) {
      return rates.getOrDefault(end, DayRates.UNLIMITED);
    }
  }

  /** How a runway end's rates are found for some pushback times. */
  private interface RateMethod {
    RateSearch.Trial find(RateSearch search, long[] pushbacksMs, DayRates start);
  }

  private final Map<String, RateSearch> searches = new TreeMap<>();
  private final Map<SizeClass, Long> recordsBySize;
  private final Settings settings;
  private final Progress stop;

  DepartureFit(List<FreeRun> runs, Airfield airfield, SolverGaps gaps, Progress stop) {
    settings = airfield.settings();
    this.stop = stop;
    List<FreeRun> departures =
        runs.stream().filter(run -> run.task().type() == FlightType.DEPARTURE).toList();
    recordsBySize =
        departures.stream()
            .filter(run -> run.counts() && !run.ownPushback())
            .collect(Collectors.groupingBy(FreeRun::size, Collectors.counting()));
    List<FreeRun> landings = runs.stream().filter(run -> run.task().lands()).toList();
    departures.stream()
        .filter(run -> run.task().takesOff())
        .collect(Collectors.groupingBy(run -> TaxiRecord.runwayOf(run.task())))
        .forEach(
            (end, own) ->
                searches.put(end, new RateSearch(new RunwayQueue(own, landings, airfield), gaps)));
  }

  /** Fits from the settings' pushback times: first with one rate for each end, and then by band. */
  Candidate fit() {
    long[] pushbacksMs =
        Arrays.stream(SizeClass.values())
            .mapToLong(size -> settings.ms(Settings.pushbackOf(size)))
            .toArray();
    RateMethod allDay = (search, pushbacks, start) -> search.allDay(pushbacks);
    Candidate start = evaluate(pushbacksMs, new Candidate(pushbacksMs, Map.of(), 0), allDay);
    return refit(descend(start, size -> true, STEPS_MS[0], allDay));
  }

  /** Fits from the result of an earlier fit. */
  Candidate refit(Candidate earlier) {
    searches.values().forEach(search -> search.allDay(earlier.pushbacksMs()));
    Candidate best = evaluate(earlier.pushbacksMs(), earlier, RateSearch::near);
    List<SizeClass> common =
        Arrays.stream(SizeClass.values())
            .filter(size -> recordsBySize.getOrDefault(size, 0L) >= FEWEST_FOR_A_CLASS)
            .toList();
    for (long stepMs : STEPS_MS) {
      best = descend(best, size -> true, stepMs, RateSearch::near);
      for (SizeClass own : common.size() > 1 ? common : List.<SizeClass>of()) {
        best = descend(best, own::equals, stepMs, RateSearch::trial);
      }
    }
    return best;
  }

  /**
   * Lengthens, or else shortens, some classes' pushbacks step by step for as long as that helps.
   */
  private Candidate descend(
      Candidate start, Predicate<SizeClass> moved, long stepMs, RateMethod method) {
    if (recordsBySize.values().stream().mapToLong(Long::longValue).sum() < FEWEST_RECORDS) {
      return start;
    }
    Candidate best = start;
    for (long changeMs = stepMs; ; ) {
      long[] pushbacksMs = best.pushbacksMs().clone();
      for (SizeClass size : SizeClass.values()) {
        long ms = pushbacksMs[size.ordinal()] + (moved.test(size) ? changeMs : 0);
        pushbacksMs[size.ordinal()] = Math.max(0, Math.min(LONGEST_PUSHBACK_MS, ms));
      }
      Candidate next = evaluate(pushbacksMs, best, method);
      if (next.cost() < best.cost()) {
        best = next;
      } else if (best == start && changeMs > 0) {
        changeMs = -stepMs;
      } else {
        return best;
      }
    }
  }

  private Candidate evaluate(long[] pushbacksMs, Candidate from, RateMethod method) {
    Map<String, DayRates> rates = new TreeMap<>();
    double cost = 0;
    for (Map.Entry<String, RateSearch> end : searches.entrySet()) {
      stop.checkCancelled();
      RateSearch.Trial trial = method.find(end.getValue(), pushbacksMs, from.ratesOf(end.getKey()));
      cost += trial.cost();
      if (end.getValue().fitsRate()) {
        rates.put(end.getKey(), trial.rates());
      }
    }
    return new Candidate(pushbacksMs, rates, cost);
  }

  List<RunwayQueue> queues() {
    return searches.values().stream().map(RateSearch::queue).toList();
  }
}
