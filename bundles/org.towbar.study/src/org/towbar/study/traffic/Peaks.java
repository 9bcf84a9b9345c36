package org.towbar.study.traffic;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Spreads movements over a period as a hub's day does: two peaks, a midday swell, a quiet night.
 */
final class Peaks {
  /** Relative traffic at each full hour from midnight. */
  private static final double[] BY_HOUR = {
    2, 1, 1, 1, 1, 3, 7, 10, 10, 8, 6, 6, 7, 7, 6, 7, 9, 10, 10, 8, 6, 5, 4, 3
  };

  private static final double HOUR_MS = 3_600_000;
  private static final long STEP_MS = 60_000;

  private Peaks() {}

  /** Ascending times in whole seconds. */
  static List<Long> times(TrafficRequest request, SplittableRandom random) {
    int steps = (int) Math.max(1, request.lengthMs() / STEP_MS);
    double stepMs = (double) request.lengthMs() / steps;
    double[] cumulative = new double[steps + 1];
    for (int i = 0; i < steps; i++) {
      cumulative[i + 1] = cumulative[i] + weight(request.startMs() + (i + 0.5) * stepMs);
    }
    List<Long> times = new ArrayList<>();
    int step = 0;
    for (int i = 0; i < request.movements(); i++) {
      // One movement to each equal share of the day's weight: even a few then show the peaks.
      double target = (i + random.nextDouble()) / request.movements() * cumulative[steps];
      while (step < steps - 1 && cumulative[step + 1] <= target) {
        step++;
      }
      double within = (target - cumulative[step]) / (cumulative[step + 1] - cumulative[step]);
      times.add(request.startMs() + (long) ((step + within) * stepMs / 1000) * 1000);
    }
    return times;
  }

  private static double weight(double clockMs) {
    double hours = clockMs / HOUR_MS;
    long hour = (long) Math.floor(hours);
    double from = BY_HOUR[Math.floorMod(hour, BY_HOUR.length)];
    double to = BY_HOUR[Math.floorMod(hour + 1, BY_HOUR.length)];
    return from + (to - from) * (hours - hour);
  }
}
