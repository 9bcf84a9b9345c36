package org.towbar.ui.results.chart;

/** What a chart shows, as an immutable value. Axis labels name their unit: {@code "Delay, s"}. */
public sealed interface Chart permits BarChart, LineChart, Histogram {
  /** The heading, which may be empty. */
  String title();
}
