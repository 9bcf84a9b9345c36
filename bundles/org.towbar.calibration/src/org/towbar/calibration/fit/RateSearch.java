package org.towbar.calibration.fit;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * Finds the rates at which one runway end's queue comes closest to its records. A change of rate
 * during the day has a price, so a band keeps its neighbour's rate unless its records say
 * otherwise.
 */
final class RateSearch {
  /** With fewer recorded departures an end gets no rate. */
  static final int FEWEST_FOR_A_RATE = 50;

  /** With fewer it gets one rate for the whole day. */
  static final int FEWEST_FOR_BANDS = 500;

  /** The price of {@link DayRates#variation}, in hours of average error. */
  private static final double PRICE_IN_HOURS = 4;

  private static final double[] FACTORS = {0.85, 0.96, 1.04, 1.18};
  private static final int MOST_SWEEPS = 4;

  /** Some rates, and their error with the price of their variation, in seconds. */
  record Trial(DayRates rates, double cost) {}

  private final RunwayQueue queue;
  private final RunwayQueue.Losses losses;
  private final HourlyError error;
  private final long records;
  private double price;

  RateSearch(RunwayQueue queue, SolverGaps gaps) {
    losses = gaps.losses(queue.runway());
    error =
        new HourlyError(
            queue.departures(),
            run -> run.counts() ? run.recordedSeconds() - gaps.seconds(run) : Double.NaN);
    this.queue = queue;
    records = queue.departures().stream().filter(FreeRun::counts).count();
  }

  RunwayQueue queue() {
    return queue;
  }

  /** Whether there is enough to fit a rate to, and a name to save it under. */
  boolean fitsRate() {
    return records >= FEWEST_FOR_A_RATE && !queue.departures().get(0).task().runwayEnd().isEmpty();
  }

  /** The best single rate for the whole day. It also sets the price of variation. */
  Trial allDay(long[] pushbacksMs) {
    Trial best = trial(pushbacksMs, DayRates.UNLIMITED);
    // Lower rates only lengthen a queue that is already far too long, and are slow to try.
    double cost = best.cost();
    for (double rate = DayRates.HIGHEST - 1;
        fitsRate() && rate >= DayRates.LOWEST && cost <= 3 * best.cost();
        rate--) {
      Trial next = trial(pushbacksMs, DayRates.UNLIMITED.with(0, DayRates.BANDS, rate));
      cost = next.cost();
      best = better(best, next);
    }
    price = PRICE_IN_HOURS * best.cost() / Math.max(1, error.hours());
    return best;
  }

  /** The best rates near some others. */
  Trial near(long[] pushbacksMs, DayRates start) {
    Trial best = trial(pushbacksMs, start);
    for (int sweep = 0; fitsRate() && sweep < MOST_SWEEPS; sweep++) {
      Trial before = best;
      for (double factor : FACTORS) {
        best = better(best, trial(pushbacksMs, before.rates().scaled(factor)));
      }
      for (int band = 0; records >= FEWEST_FOR_BANDS && band < DayRates.BANDS; band++) {
        DayRates rates = best.rates();
        if (rates.perHour(band - 1) != rates.perHour(band) && rates.runLength(band) > 1) {
          best = varied(pushbacksMs, best, band, rates.runLength(band));
        }
        best = varied(pushbacksMs, best, band, 1);
      }
      if (best.cost() >= before.cost()) {
        break;
      }
    }
    return best;
  }

  /** Tries a higher and a lower rate for some bands in a row, and those of their neighbours. */
  private Trial varied(long[] pushbacksMs, Trial start, int first, int count) {
    DayRates rates = start.rates();
    double now = rates.perHour(first);
    return DoubleStream.concat(
            DoubleStream.of(rates.perHour(first - 1), rates.perHour(first + count)),
            Arrays.stream(FACTORS).map(factor -> factor * now))
        .distinct()
        .filter(rate -> rate != now)
        .mapToObj(rate -> trial(pushbacksMs, rates.with(first, count, rate)))
        .reduce(start, RateSearch::better);
  }

  Trial trial(long[] pushbacksMs, DayRates rates) {
    return new Trial(
        rates, error.of(queue.takeOffsMs(pushbacksMs, rates, losses)) + price * rates.variation());
  }

  private static Trial better(Trial known, Trial other) {
    return other.cost() < known.cost() ? other : known;
  }
}
