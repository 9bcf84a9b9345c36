package org.towbar.drawing.chart;

import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.towbar.model.Clock;

/** Round values along an axis, a step apart, from {@code first} to {@code last}. */
public record Ticks(double first, double last, double step) {
  private static final long[] CLOCK_STEPS_S = {
    1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 10_800, 21_600, 43_200, 86_400
  };

  /** About so many ticks at 1, 2 or 5 times a power of ten, which enclose the range. */
  public static Ticks around(double least, double most, int count, double smallestStep) {
    double span = most > least ? most - least : Math.max(1, Math.abs(least) / 10);
    double step = Math.max(smallestStep, roundStep(span / Math.max(1, count)));
    double first = Math.floor(least / step + 1e-9) * step;
    return new Ticks(first, Math.max(first + step, Math.ceil(most / step - 1e-9) * step), step);
  }

  /** At most about so many round clock times within the range, in milliseconds. */
  public static Ticks clock(double fromMs, double untilMs, int count) {
    double seconds = (untilMs - fromMs) / 1000 / Math.max(1, count);
    double step =
        Arrays.stream(CLOCK_STEPS_S)
            .filter(candidate -> candidate >= seconds)
            .mapToDouble(candidate -> candidate * 1000.0)
            .findFirst()
            .orElseGet(() -> roundStep(seconds * 1000 / Clock.DAY_MS) * Clock.DAY_MS);
    return new Ticks(Math.ceil(fromMs / step) * step, Math.floor(untilMs / step) * step, step);
  }

  private static double roundStep(double rough) {
    double power = Math.pow(10, Math.floor(Math.log10(rough)));
    double digit = rough / power;
    return power * (digit <= 1 ? 1 : digit <= 2 ? 2 : digit <= 5 ? 5 : 10);
  }

  public List<Double> values() {
    return LongStream.rangeClosed(0, Math.round((last - first) / step))
        .mapToObj(index -> first + index * step)
        .toList();
  }
}
