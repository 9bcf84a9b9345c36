package org.towbar.ui.study;

import java.util.List;
import org.towbar.study.result.Plot;
import org.towbar.ui.results.chart.BarChart;
import org.towbar.ui.results.chart.Chart;
import org.towbar.ui.results.chart.Histogram;
import org.towbar.ui.results.chart.LineChart;
import org.towbar.ui.results.chart.Marker;

/** Turns a study's plots into the workbench's charts. */
final class Charts {
  private Charts() {}

  static Chart of(Plot plot) {
    if (plot instanceof Plot.Lines lines) {
      List<LineChart.Series> series = lines.lines().stream().map(Charts::series).toList();
      return new LineChart(
          plot.title(), lines.xLabel(), lines.yLabel(), series, markers(lines.marks()));
    }
    if (plot instanceof Plot.Bins bins) {
      return new Histogram(
          plot.title(),
          bins.xLabel(),
          "Replications",
          bins.from(),
          bins.width(),
          bins.counts(),
          markers(bins.marks()));
    }
    Plot.Ranking ranking = (Plot.Ranking) plot;
    return new BarChart(
        plot.title(),
        ranking.unit(),
        ranking.names(),
        List.of(new BarChart.Series(ranking.unit(), ranking.values())),
        BarChart.Direction.HORIZONTAL);
  }

  private static LineChart.Series series(Plot.Line line) {
    return new LineChart.Series(
        line.name(),
        line.dots().stream()
            .map(d -> new LineChart.Sample(d.x(), d.y(), d.low(), d.high()))
            .toList());
  }

  private static List<Marker> markers(List<Plot.Mark> marks) {
    return marks.stream().map(mark -> new Marker(mark.name(), mark.value())).toList();
  }
}
