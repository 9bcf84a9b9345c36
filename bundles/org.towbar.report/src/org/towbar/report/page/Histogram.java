package org.towbar.report.page;

import java.util.Arrays;
import java.util.List;

/** How often values fall into ranges of equal, round width. */
public final class Histogram {
  private static final int BINS = 30;

  private Histogram() {}

  /** Sorts finite values into ranges, each with its lower end and without its upper. */
  public static Svg of(String xTitle, String yTitle, double[] values) {
    double least = Arrays.stream(values).min().orElse(0);
    double most = Arrays.stream(values).max().orElse(0);
    Axis bins = Axis.covering(least, most, BINS);
    double[] counts = new double[(int) ((most - bins.low()) / bins.step()) + 1];
    for (double value : values) {
      counts[(int) ((value - bins.low()) / bins.step())]++;
    }
    return ofCounts(xTitle, yTitle, bins.low(), bins.step(), counts);
  }

  /** Draws counts that are already made, the first for the range that starts at {@code low}. */
  public static Svg ofCounts(
      String xTitle, String yTitle, double low, double width, double[] counts) {
    Frame frame =
        new Frame(
            xTitle,
            yTitle,
            List.of(),
            Axis.covering(0, Math.max(5, Arrays.stream(counts).max().orElse(0)), 5));
    Axis axis = Axis.covering(low, low + width * counts.length, 10);
    axis.ticks()
        .forEach(
            tick -> frame.labelBelow(axis.place(tick, Frame.LEFT, Frame.RIGHT), Axis.label(tick)));
    for (int i = 0; i < counts.length; i++) {
      double from = low + i * width;
      double left = axis.place(from, Frame.LEFT, Frame.RIGHT);
      double right = axis.place(from + width, Frame.LEFT, Frame.RIGHT);
      frame
          .svg()
          .rectangle(
              left,
              frame.y(counts[i]),
              (right - left) * 0.95,
              frame.y(0) - frame.y(counts[i]),
              Colours.series(0),
              Axis.label(from) + " to " + Axis.label(from + width) + ": " + Axis.label(counts[i]));
    }
    return frame.svg();
  }
}
