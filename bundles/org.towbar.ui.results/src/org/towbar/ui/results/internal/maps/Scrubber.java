package org.towbar.ui.results.internal.maps;

import java.util.Arrays;
import java.util.List;
import java.util.function.LongConsumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Listener;
import org.towbar.analysis.Analysis;
import org.towbar.analysis.FlightDelay;
import org.towbar.analysis.replay.Activity;
import org.towbar.drawing.Box;
import org.towbar.drawing.chart.ChartFrame;
import org.towbar.drawing.chart.ChartPen;
import org.towbar.drawing.chart.Scale;
import org.towbar.report.pictures.Hues;
import org.towbar.ui.results.chart.DrawingCanvas;
import org.towbar.ui.workspace.ReplayTime;

/** The plan's whole span, with a bar wherever delay begins, and a handle to drag along it. */
final class Scrubber extends DrawingCanvas {
  private static final int BINS = 240;
  private static final int HEIGHT_PIXELS = 56;

  private final ReplayTime time;
  private final long[] delayMs = new long[BINS];
  private Scale scale = new Scale(0, 1, 0, 1);
  private int handleAt;

  Scrubber(Composite parent, ReplayTime time, LongConsumer seek) {
    super(parent, SWT.NONE);
    this.time = time;
    GridDataFactory.fillDefaults().grab(true, false).hint(10, HEIGHT_PIXELS).applyTo(this);
    Listener drag =
        event -> {
          if (event.button == 1 || (event.stateMask & SWT.BUTTON1) != 0) {
            seek.accept(Math.round(scale.value(event.x)));
          }
        };
    addListener(SWT.MouseDown, drag);
    addListener(SWT.MouseMove, drag);
    time.changed()
        .listen(
            this,
            () -> {
              if (scale.pixel(time.ms()) != handleAt) {
                redraw();
              }
            });
  }

  void show(Analysis analysis, long startMs, long endMs) {
    scale = new Scale(startMs, endMs, scale.fromPixel(), scale.toPixel());
    Scale bins = new Scale(startMs, endMs, 0, BINS - 1);
    Arrays.fill(delayMs, 0);
    for (FlightDelay flight : analysis.flights()) {
      flight.causes().forEach(cause -> delayMs[bins.pixel(cause.atMs())] += cause.ms());
    }
    redraw();
  }

  @Override
  protected void draw(ChartPen pen, Box area) {
    ChartFrame frame =
        new ChartFrame(pen, new Box(10, -6, area.width() - 10, area.height() + 10), "", List.of());
    scale = frame.clock(scale.least(), scale.most());
    Box plot = frame.plot();
    int base = plot.y() + plot.height();
    Scale bins = new Scale(0, BINS - 1, plot.x(), plot.x() + plot.width());
    Scale heights =
        new Scale(0, Math.max(1, Arrays.stream(delayMs).max().orElseThrow()), 2, plot.height());
    for (int bin = 0; bin < BINS; bin++) {
      if (delayMs[bin] > 0) {
        int height = heights.pixel(delayMs[bin]);
        pen.fill(
            new Box(bins.pixel(bin) - 1, base - height, 3, height),
            Hues.of(Activity.WAIT).in(pen.palette()));
      }
    }
    pen.rule(plot.x(), base, plot.x() + plot.width(), base, pen.palette().muted());
    handleAt = scale.pixel(time.ms());
    pen.fill(new Box(handleAt - 1, plot.y() - 3, 2, plot.height() + 3), pen.palette().text());
    pen.dot(handleAt, base, 5, pen.palette().text());
    pen.hotspot(
        area, () -> "Drag to move in time. The bars show where delay begins, and how much.", null);
  }
}
