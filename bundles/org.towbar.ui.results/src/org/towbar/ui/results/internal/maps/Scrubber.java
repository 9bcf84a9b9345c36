package org.towbar.ui.results.internal.maps;

import java.util.Arrays;
import java.util.List;
import java.util.function.LongConsumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Listener;
import org.towbar.analysis.Analysis;
import org.towbar.analysis.FlightDelay;
import org.towbar.analysis.replay.Activity;
import org.towbar.ui.results.chart.Frame;
import org.towbar.ui.results.chart.Pen;
import org.towbar.ui.results.chart.Scale;
import org.towbar.ui.results.chart.Surface;
import org.towbar.ui.results.internal.Hues;
import org.towbar.ui.workspace.ReplayTime;

/** The plan's whole span, with a bar wherever delay begins, and a handle to drag along it. */
final class Scrubber extends Surface {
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
  protected void draw(Pen pen, Rectangle area) {
    Frame frame =
        new Frame(pen, new Rectangle(10, -6, area.width - 10, area.height + 10), "", List.of());
    scale = frame.clock(scale.least(), scale.most());
    Rectangle plot = frame.plot();
    int base = plot.y + plot.height;
    Scale bins = new Scale(0, BINS - 1, plot.x, plot.x + plot.width);
    Scale heights =
        new Scale(0, Math.max(1, Arrays.stream(delayMs).max().orElseThrow()), 2, plot.height);
    for (int bin = 0; bin < BINS; bin++) {
      if (delayMs[bin] > 0) {
        int height = heights.pixel(delayMs[bin]);
        pen.fill(
            new Rectangle(bins.pixel(bin) - 1, base - height, 3, height), Hues.of(Activity.WAIT));
      }
    }
    pen.line(plot.x, base, plot.x + plot.width, base, pen.inks().muted());
    handleAt = scale.pixel(time.ms());
    pen.fill(new Rectangle(handleAt - 1, plot.y - 3, 2, plot.height + 3), pen.inks().text());
    pen.gc().fillOval(handleAt - 5, base - 5, 10, 10);
    pen.mark(
        area, () -> "Drag to move in time. The bars show where delay begins, and how much.", null);
  }
}
