package org.towbar.drawing.chart;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.towbar.drawing.Box;

/** Counts in adjoining bins of one width, the first of which starts at {@code from}. */
public record Histogram(
    String title,
    String xLabel,
    String countLabel,
    double from,
    double binWidth,
    List<Long> counts,
    List<Marker> markers)
    implements Chart {
  private static final int USUAL_BINS = 24;

  public Histogram {
    counts = List.copyOf(counts);
    markers = List.copyOf(markers);
  }

  /** Counts values into bins of a round width. */
  public static Histogram of(
      String title, String xLabel, String countLabel, List<Double> values, List<Marker> markers) {
    if (values.isEmpty()) {
      return new Histogram(title, xLabel, countLabel, 0, 1, List.of(), markers);
    }
    Ticks bins = Ticks.around(Collections.min(values), Collections.max(values), USUAL_BINS, 0);
    List<Long> counts = new ArrayList<>(Collections.nCopies(bins.values().size() - 1, 0L));
    for (double value : values) {
      int bin = Math.min(counts.size() - 1, (int) ((value - bins.first()) / bins.step()));
      counts.set(bin, counts.get(bin) + 1);
    }
    return new Histogram(title, xLabel, countLabel, bins.first(), bins.step(), counts, markers);
  }

  /** The same for durations that are already counted by the millisecond. The axis is in seconds. */
  public static Histogram ofSeconds(
      String title,
      String xLabel,
      String countLabel,
      Map<Long, Integer> countsByMs,
      List<Marker> markers) {
    List<Double> values = new ArrayList<>();
    countsByMs.forEach((ms, count) -> values.addAll(Collections.nCopies(count, ms / 1000.0)));
    return of(title, xLabel, countLabel, values, markers);
  }

  @Override
  public void paint(ChartPen pen, Box area) {
    HistogramPainter.paint(pen, area, this);
  }
}
