package org.towbar.ui.results.internal;

import java.util.Collection;
import java.util.function.ToLongFunction;
import org.towbar.ui.results.chart.BarChart;

/** Turns rows into the series of a bar chart. */
public final class Charts {
  private Charts() {}

  public static <T> BarChart.Series seconds(String name, Collection<T> rows, ToLongFunction<T> ms) {
    return new BarChart.Series(
        name, rows.stream().map(row -> ms.applyAsLong(row) / 1000.0).toList());
  }
}
