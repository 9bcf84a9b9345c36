package org.towbar.calibration.fit;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.towbar.model.Clock;

/** One runway end's departures an hour, in each two-hour band of the day. Immutable. */
final class DayRates {
  static final int BANDS = 12;
  static final long BAND_MS = Clock.DAY_MS / BANDS;
  static final double LOWEST = 4;

  /** A take-off a minute. It stands for no limit. */
  static final double HIGHEST = 60;

  static final DayRates UNLIMITED = new DayRates(new double[BANDS]).with(0, BANDS, HIGHEST);

  private final double[] perHour;
  private final long[] intervalsMs = new long[BANDS];

  private DayRates(double[] perHour) {
    this.perHour = perHour;
    Arrays.setAll(
        intervalsMs, band -> perHour[band] < HIGHEST ? Math.round(3_600_000 / perHour[band]) : 0);
  }

  static int band(long ms) {
    return (int) (Math.floorMod(ms, Clock.DAY_MS) / BAND_MS);
  }

  /** Bands wrap round at midnight. */
  double perHour(int band) {
    return perHour[Math.floorMod(band, BANDS)];
  }

  long intervalMs(long atMs) {
    return intervalsMs[band(atMs)];
  }

  long longestIntervalMs() {
    return Arrays.stream(intervalsMs).max().orElseThrow();
  }

  /** The same rates, but for some bands in a row. */
  DayRates with(int first, int count, double rate) {
    double[] changed = perHour.clone();
    for (int band = first; band < first + count; band++) {
      changed[band % BANDS] = allowed(rate);
    }
    return new DayRates(changed);
  }

  DayRates scaled(double factor) {
    return new DayRates(Arrays.stream(perHour).map(rate -> allowed(rate * factor)).toArray());
  }

  /** The number of bands, from this one on, that have its rate. */
  int runLength(int first) {
    int length = 1;
    while (length < BANDS && perHour(first + length) == perHour(first)) {
      length++;
    }
    return length;
  }

  /** How much the rate goes up and down in a day: the sum of its steps, as logarithms. */
  double variation() {
    return IntStream.range(0, BANDS)
        .mapToDouble(band -> Math.abs(Math.log(perHour(band + 1) / perHour(band))))
        .sum();
  }

  /** Records cannot tell rates apart more finely than by half a take-off an hour. */
  private static double allowed(double rate) {
    return Math.max(LOWEST, Math.min(HIGHEST, Math.round(2 * rate) / 2.0));
  }
}
