package org.towbar.drawing.chart;

import java.util.Collections;
import java.util.List;
import org.towbar.drawing.Box;
import org.towbar.model.Figures;

/** Draws a {@link Histogram}. */
final class HistogramPainter {
  private HistogramPainter() {}

  static void paint(ChartPen pen, Box area, Histogram chart) {
    ChartFrame frame = new ChartFrame(pen, area, chart.title(), List.of());
    List<Long> counts = chart.counts();
    if (counts.isEmpty()) {
      return;
    }
    frame.captionBelow(chart.xLabel());
    Scale y = frame.vertical(chart.countLabel(), 0, Collections.max(counts), 1);
    Scale x = frame.horizontal(chart.from(), chart.from() + chart.binWidth() * counts.size());
    Box plot = frame.plot();
    for (int bin = 0; bin < counts.size(); bin++) {
      double from = chart.from() + bin * chart.binWidth();
      double until = from + chart.binWidth();
      long count = counts.get(bin);
      int width = Math.max(1, x.pixel(until) - x.pixel(from) - 1);
      int height = Math.max(count > 0 ? 1 : 0, y.pixel(0) - y.pixel(count));
      pen.fill(
          new Box(x.pixel(from) + 1, y.pixel(0) - height, width, height), pen.palette().series(0));
      pen.hotspot(
          new Box(x.pixel(from), plot.y(), width + 1, plot.height()),
          () ->
              "%s: %s to %s\n%s: %s"
                  .formatted(
                      chart.xLabel(),
                      Figures.number(from),
                      Figures.number(until),
                      chart.countLabel(),
                      Figures.number(count)),
          null);
    }
    // Each label has a line of its own, so that markers close together stay legible.
    int labelY = plot.y() + pen.lineHeight() / 2;
    for (Marker marker : chart.markers()) {
      int at = x.pixel(marker.value());
      int width = pen.width(marker.label());
      int left = at + 4 + width > plot.x() + plot.width() ? at - 4 - width : at + 4;
      pen.dashed(at, plot.y(), at, plot.y() + plot.height(), pen.palette().text());
      pen.fill(
          new Box(left - 2, labelY - pen.lineHeight() / 2, width + 4, pen.lineHeight()),
          pen.palette().paper());
      pen.text(marker.label(), left, labelY, Align.LEFT, pen.palette().text());
      labelY += pen.lineHeight();
    }
  }
}
