package org.towbar.ui.results.chart;

import org.towbar.model.Figures;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.towbar.ui.results.chart.LineChart.Sample;

/** Draws a {@link LineChart}. */
final class LinePainter {
  private LinePainter() {}

  static void paint(Pen pen, Rectangle area, LineChart chart) {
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
    Frame frame = new Frame(pen, area, chart.title(), Frame.keys(pen, names));
    if (across.getCount() == 0) {
      return;
    }
    frame.captionBelow(chart.xLabel());
    Scale y = frame.vertical(chart.yLabel(), up.getMin(), up.getMax(), 0);
    Scale x = frame.horizontal(across.getMin(), across.getMax());
    for (int index = 0; index < names.size(); index++) {
      band(pen, drawable(chart.series().get(index)), x, y, pen.inks().series(index));
    }
    for (Marker level : chart.levels()) {
      int at = y.pixel(level.value());
      pen.dashed(x.fromPixel(), at, x.toPixel(), at, pen.inks().text());
      pen.text(
          level.label(), x.fromPixel() + 6, at - pen.lineHeight() / 2, SWT.LEFT, pen.inks().text());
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

  private static void band(Pen pen, List<Sample> all, Scale x, Scale y, Color colour) {
    List<Sample> samples = all.stream().filter(s -> Double.isFinite(s.low() + s.high())).toList();
    int[] outline = new int[samples.size() * 4];
    for (int index = 0; index < samples.size(); index++) {
      Sample sample = samples.get(index);
      int back = outline.length - 2 - 2 * index;
      outline[2 * index] = x.pixel(sample.x());
      outline[2 * index + 1] = y.pixel(sample.high());
      outline[back] = x.pixel(sample.x());
      outline[back + 1] = y.pixel(sample.low());
    }
    pen.gc().setAlpha(55);
    pen.gc().setBackground(colour);
    pen.gc().fillPolygon(outline);
    pen.gc().setAlpha(255);
  }

  private static void line(Pen pen, LineChart chart, int index, Scale x, Scale y) {
    LineChart.Series series = chart.series().get(index);
    List<Sample> samples = drawable(series);
    Color colour = pen.inks().series(index);
    int[] points =
        samples.stream().flatMapToInt(s -> IntStream.of(x.pixel(s.x()), y.pixel(s.y()))).toArray();
    pen.polyline(points, 2, colour);
    pen.gc().setBackground(colour);
    for (Sample sample : samples) {
      int across = x.pixel(sample.x());
      int up = y.pixel(sample.y());
      if (samples.size() <= 40) {
        dot(pen.gc(), index, across, up);
      }
      pen.mark(new Rectangle(across - 7, up - 7, 14, 14), () -> tip(chart, series, sample), null);
    }
  }

  /** Shapes tell the series apart where colours do not. */
  private static void dot(GC gc, int series, int x, int y) {
    switch (series % 4) {
      case 0 -> gc.fillOval(x - 4, y - 4, 8, 8);
      case 1 -> gc.fillRectangle(x - 4, y - 4, 8, 8);
      case 2 -> gc.fillPolygon(new int[] {x, y - 5, x + 5, y + 4, x - 5, y + 4});
      default -> gc.fillPolygon(new int[] {x, y - 5, x + 5, y, x, y + 5, x - 5, y});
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
        chart.xLabel() + ": " + Figures.number(sample.x()),
        chart.yLabel() + ": " + Figures.number(sample.y()) + band);
  }
}
