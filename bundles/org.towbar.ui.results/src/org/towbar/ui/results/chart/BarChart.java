package org.towbar.ui.results.chart;

import java.util.List;

/** Bars in groups, one group per category and one bar in it per series. Values may be negative. */
public record BarChart(
    String title,
    String valueLabel,
    List<String> categories,
    List<Series> series,
    Direction direction)
    implements Chart {

  /** Which way the bars grow. Horizontal ones suit rankings with long names. */
  public enum Direction {
    VERTICAL,
    HORIZONTAL
  }

  /** One value per category; NaN where there is none. */
  public record Series(String name, List<Double> values) {
    public Series {
      values = List.copyOf(values);
    }
  }

  public BarChart {
    categories = List.copyOf(categories);
    series = List.copyOf(series);
    for (Series one : series) {
      if (one.values().size() != categories.size()) {
        throw new IllegalArgumentException(one.name() + " needs one value for each category");
      }
    }
  }
}
