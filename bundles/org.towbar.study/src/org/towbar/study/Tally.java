package org.towbar.study;

import java.util.Map;
import java.util.TreeMap;

/**
 * The mean, confidence interval and percentiles of a stream of durations, in bounded memory.
 *
 * <p>Percentiles come from counts of the values rounded to a few significant digits. Unlike the
 * usual streaming estimators, that stays right when most values are zero, as most delays are.
 */
final class Tally {
  private static final long FINEST_MS = 100;

  /** Student's t for 95%, by degrees of freedom from 1. A series takes over from there. */
  private static final double[] STUDENT = {12.706, 4.303, 3.182, 2.776, 2.571, 2.447, 2.365, 2.306};

  private final long digitsLimit;
  private final TreeMap<Long, Integer> counts = new TreeMap<>();
  private int zeros;
  private int count;
  private double meanMs;
  private double squaresMs;

  Tally(int significantDigits) {
    digitsLimit = Math.round(Math.pow(10, significantDigits));
  }

  void add(long ms) {
    count++;
    double step = ms - meanMs;
    meanMs += step / count;
    squaresMs += step * (ms - meanMs);
    if (ms == 0) {
      zeros++;
    } else {
      counts.merge(rounded(ms), 1, Integer::sum);
    }
  }

  private long rounded(long ms) {
    long unit = FINEST_MS;
    while (Math.abs(ms) / unit >= digitsLimit) {
      unit *= 10;
    }
    return Math.round((double) ms / unit) * unit;
  }

  /** How often each rounded value, in ms, was seen. */
  TreeMap<Long, Integer> counts() {
    TreeMap<Long, Integer> all = new TreeMap<>(counts);
    if (zeros > 0) {
      all.merge(0L, zeros, Integer::sum);
    }
    return all;
  }

  double shareAboveZero() {
    int above = counts.tailMap(0L, false).values().stream().mapToInt(Integer::intValue).sum();
    return count == 0 ? 0 : (double) above / count;
  }

  Estimate estimate() {
    double halfWidthMs =
        count < 2 ? 0 : student(count - 1) * Math.sqrt(squaresMs / (count - 1) / count);
    return new Estimate(
        meanMs / 1000,
        (meanMs - halfWidthMs) / 1000,
        (meanMs + halfWidthMs) / 1000,
        percentileMs(95) / 1000.0);
  }

  /** The nearest rank: the least value that at least this percentage do not exceed. */
  private long percentileMs(int percent) {
    long seen = 0;
    for (Map.Entry<Long, Integer> entry : counts().entrySet()) {
      seen += entry.getValue();
      if (seen * 100 >= (long) percent * count) {
        return entry.getKey();
      }
    }
    return 0;
  }

  static double student(int freedom) {
    if (freedom <= STUDENT.length) {
      return STUDENT[freedom - 1];
    }
    double inverse = 1.0 / freedom;
    return 1.95996 + inverse * (2.37227 + inverse * (2.8225 + inverse * 2.5558));
  }
}
