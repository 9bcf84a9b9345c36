package org.towbar.drawing.chart;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.towbar.drawing.Box;
import org.towbar.drawing.Colour;
import org.towbar.drawing.LineStyle;
import org.towbar.drawing.chart.LineChart.Sample;
import org.towbar.model.Clock;
import org.towbar.model.Figures;

/** Draws a {@link LineChart}. */
final class LinePainter {
  private LinePainter() {}

  static void paint(ChartPen pen, Box area, LineChart chart) {
    DoubleSummaryStatistics across = new DoubleSummaryStatistics();
    DoubleSummaryStatistics up = new DoubleSummaryStatistics();
    up.accept(0);
    chart.levels().forEach(level -> up.accept(level.value()));
    for (LineChart.Series series : chart.series()) {
      for (Sample sample : drawable(series)) {
        across.accept(sample.x());
        DoubleStream.of(sample.y(), sample.low(), sample.high())
            .filter(Double::isFinite)
            .forEach(up);
      }
    }
    List<String> names = chart.series().stream().map(LineChart.Series::name).toList();
    ChartFrame frame = new ChartFrame(pen, area, chart.title(), ChartFrame.keys(pen, names));
    if (across.getCount() == 0) {
      return;
    }
    if (!chart.overTime()) {
      frame.captionBelow(chart.xLabel());
    }
    Scale y = frame.vertical(chart.yLabel(), up.getMin(), up.getMax(), 0);
    Scale x =
        chart.overTime()
            ? frame.clock(across.getMin(), Math.max(across.getMax(), across.getMin() + 60_000))
            : frame.horizontal(across.getMin(), across.getMax());
    for (int index = 0; index < names.size(); index++) {
      band(pen, drawable(chart.series().get(index)), x, y, pen.palette().series(index));
    }
    for (Marker level : chart.levels()) {
      int at = y.pixel(level.value());
      pen.dashed(x.fromPixel(), at, x.toPixel(), at, pen.palette().text());
      pen.text(
          level.label(),
          x.fromPixel() + 6,
          at - pen.lineHeight() / 2,
          Align.LEFT,
          pen.palette().text());
    }
    for (int index = 0; index < names.size(); index++) {
      line(pen, chart, index, x, y);
    }
  }

  private static List<Sample> drawable(LineChart.Series series) {
    return series.samples().stream()
        .filter(sample -> Double.isFinite(sample.x() + sample.y()))
        .toList();
  }

  private static void band(ChartPen pen, List<Sample> all, Scale x, Scale y, Colour colour) {
    List<Sample> samples = all.stream().filter(s -> Double.isFinite(s.low() + s.high())).toList();
    if (samples.stream().allMatch(s -> s.low() == s.high())) {
      return;
    }
    int[] outline = new int[samples.size() * 4];
    for (int index = 0; index < samples.size(); index++) {
      Sample sample = samples.get(index);
      int back = outline.length - 2 - 2 * index;
      outline[2 * index] = x.pixel(sample.x());
      outline[2 * index + 1] = y.pixel(sample.high());
      outline[back] = x.pixel(sample.x());
      outline[back + 1] = y.pixel(sample.low());
    }
    pen.surface().translucent(0.2, () -> pen.polygon(colour, outline));
  }

  private static void line(ChartPen pen, LineChart chart, int index, Scale x, Scale y) {
    LineChart.Series series = chart.series().get(index);
    List<Sample> samples = drawable(series);
    Colour colour = pen.palette().series(index);
    int[] points =
        samples.stream().flatMapToInt(s -> IntStream.of(x.pixel(s.x()), y.pixel(s.y()))).toArray();
    switch (series.style()) {
      case LINE -> pen.polyline(points, 2, colour);
      case STEPS -> pen.polyline(stepped(points), 2, colour);
      case DASHED ->
          pen.surface().stroke(ChartPen.run(points), false, colour, LineStyle.dashed(1.5, 7, 5));
      case DOTS ->
          pen.surface()
              .translucent(
                  0.55,
                  () -> samples.forEach(s -> pen.dot(x.pixel(s.x()), y.pixel(s.y()), 3, colour)));
    }
    for (Sample sample : samples) {
      int across = x.pixel(sample.x());
      int up = y.pixel(sample.y());
      if (series.style() == LineChart.Style.LINE && samples.size() <= 40) {
        symbol(pen, index, across, up);
      }
      pen.hotspot(new Box(across - 7, up - 7, 14, 14), () -> tip(chart, series, sample), null);
    }
  }

  /** Adds a corner between each two points, level with the first. */
  private static int[] stepped(int[] points) {
    return IntStream.range(0, points.length / 2)
        .flatMap(
            i ->
                IntStream.of(
                    points[2 * i],
                    points[Math.max(1, 2 * i - 1)],
                    points[2 * i],
                    points[2 * i + 1]))
        .toArray();
  }

  /** Shapes tell the series apart where colours do not. */
  private static void symbol(ChartPen pen, int series, int x, int y) {
    Colour colour = pen.palette().series(series);
    switch (series % 4) {
      case 0 -> pen.dot(x, y, 4, colour);
      case 1 -> pen.fill(new Box(x - 4, y - 4, 8, 8), colour);
      case 2 -> pen.polygon(colour, x, y - 5, x + 5, y + 4, x - 5, y + 4);
      default -> pen.polygon(colour, x, y - 5, x + 5, y, x, y + 5, x - 5, y);
    }
  }

  private static String tip(LineChart chart, LineChart.Series series, Sample sample) {
    String band =
        sample.low() < sample.high()
            ? " (" + Figures.number(sample.low()) + " to " + Figures.number(sample.high()) + ")"
            : "";
    return String.join(
        "\n",
        series.name(),
        chart.xLabel()
            + ": "
            + (chart.overTime()
                ? Clock.format(Math.round(sample.x()))
                : Figures.number(sample.x())),
        chart.yLabel() + ": " + Figures.number(sample.y()) + band);
  }
}
