package org.towbar.ui.results.chart;

import java.util.List;

/** Lines through measured points, each with an optional band such as a confidence interval. */
public record LineChart(
    String title, String xLabel, String yLabel, List<Series> series, List<Marker> levels)
    implements Chart {

  /** A point, and the band from {@code low} to {@code high} around it. */
  public record Sample(double x, double y, double low, double high) {
    /** A point with no band. */
    public static Sample of(double x, double y) {
      return new Sample(x, y, y, y);
    }
  }

  /** One line, with its samples in order of x. */
  public record Series(String name, List<Sample> samples) {
    public Series {
      samples = List.copyOf(samples);
    }
  }

  public LineChart {
    series = List.copyOf(series);
    levels = List.copyOf(levels);
  }
}
