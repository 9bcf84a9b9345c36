package org.towbar.drawing.chart;

import java.util.Collection;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import org.towbar.drawing.Box;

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
    HORIZONTAL,
    /** Upright, with the series on top of each other. Their values must not be negative. */
    STACKED
  }

  /** One value per category; NaN where there is none. */
  public record Series(String name, List<Double> values) {
    public Series {
      values = List.copyOf(values);
    }

    public static <T> Series of(String name, Collection<T> rows, ToDoubleFunction<T> value) {
      return new Series(name, rows.stream().map(value::applyAsDouble).toList());
    }

    public static <T> Series ofSeconds(String name, Collection<T> rows, ToLongFunction<T> ms) {
      return of(name, rows, row -> ms.applyAsLong(row) / 1000.0);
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

  /** One level bar for each name. */
  public static BarChart ranking(
      String title, String valueLabel, List<String> names, List<Double> values) {
    return new BarChart(
        title, valueLabel, names, List.of(new Series(valueLabel, values)), Direction.HORIZONTAL);
  }

  @Override
  public void paint(ChartPen pen, Box area) {
    new BarPainter(pen, area, this).paint();
  }

  @Override
  public int pageHeight() {
    return direction == Direction.HORIZONTAL
        ? 90 + categories.size() * (8 + 18 * series.size())
        : Chart.super.pageHeight();
  }
}
