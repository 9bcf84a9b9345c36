package org.towbar.study.kept;

import java.util.List;
import org.towbar.drawing.chart.BarChart;
import org.towbar.drawing.chart.Chart;
import org.towbar.drawing.chart.Histogram;
import org.towbar.drawing.chart.LineChart;
import org.towbar.drawing.chart.Marker;
import org.towbar.model.Keywords;

/** Saves and restores the kinds of chart that studies make. */
final class KeptCharts {
  private KeptCharts() {}

  static Fields save(Chart chart) {
    if (chart instanceof BarChart bars) {
      return Fields.of(
          "type",
          "bars",
          "title",
          bars.title(),
          "y",
          bars.valueLabel(),
          "categories",
          bars.categories(),
          "direction",
          Keywords.of(bars.direction()),
          "series",
          bars.series().stream()
              .map(one -> Fields.of("name", one.name(), "values", one.values()))
              .toList());
    }
    if (chart instanceof LineChart lines) {
      return Fields.of(
          "type",
          "lines",
          "title",
          lines.title(),
          "x",
          lines.xLabel(),
          "y",
          lines.yLabel(),
          "markers",
          save(lines.levels()),
          "series",
          lines.series().stream().map(KeptCharts::save).toList());
    }
    if (chart instanceof Histogram bins) {
      return Fields.of(
          "type",
          "histogram",
          "title",
          bins.title(),
          "x",
          bins.xLabel(),
          "y",
          bins.countLabel(),
          "markers",
          save(bins.markers()),
          "from",
          bins.from(),
          "width",
          bins.binWidth(),
          "counts",
          bins.counts());
    }
    throw new IllegalArgumentException("The chart " + chart.title() + " cannot be kept");
  }

  private static Fields save(LineChart.Series series) {
    return Fields.of(
        "name",
        series.name(),
        "style",
        Keywords.of(series.style()),
        "samples",
        series.samples().stream()
            .map(at -> Fields.of("x", at.x(), "y", at.y(), "low", at.low(), "high", at.high()))
            .toList());
  }

  private static List<Fields> save(List<Marker> markers) {
    return markers.stream()
        .map(marker -> Fields.of("label", marker.label(), "value", marker.value()))
        .toList();
  }

  static Chart restore(Fields chart) {
    String title = chart.text("title");
    return switch (chart.text("type")) {
      case "bars" ->
          new BarChart(
              title,
              chart.text("y"),
              chart.list("categories", String.class),
              chart.objects(
                  "series",
                  one ->
                      BarChart.Series.of(
                          one.text("name"), one.list("values", Number.class), Number::doubleValue)),
              Keywords.parse(BarChart.Direction.class, chart.text("direction")));
      case "lines" ->
          new LineChart(
              title,
              chart.text("x"),
              chart.text("y"),
              chart.objects("series", KeptCharts::series),
              markers(chart));
      case "histogram" ->
          new Histogram(
              title,
              chart.text("x"),
              chart.text("y"),
              chart.number("from"),
              chart.number("width"),
              chart.list("counts", Number.class).stream().map(Number::longValue).toList(),
              markers(chart));
      default -> throw new IllegalArgumentException("a chart is of an unknown type");
    };
  }

  private static LineChart.Series series(Fields series) {
    return new LineChart.Series(
        series.text("name"),
        series.objects(
            "samples",
            at ->
                new LineChart.Sample(
                    at.number("x"), at.number("y"), at.number("low"), at.number("high"))),
        Keywords.parse(LineChart.Style.class, series.text("style")));
  }

  private static List<Marker> markers(Fields chart) {
    return chart.objects(
        "markers", marker -> new Marker(marker.text("label"), marker.number("value")));
  }
}
