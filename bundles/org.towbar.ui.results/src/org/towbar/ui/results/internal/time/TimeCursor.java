package org.towbar.ui.results.internal.time;

import org.eclipse.swt.widgets.Control;
import org.towbar.drawing.Box;
import org.towbar.drawing.chart.ChartPen;
import org.towbar.drawing.chart.Scale;
import org.towbar.ui.workspace.ReplayTime;

/** The line at the replay's time. It repaints its chart only when it has moved by a pixel. */
final class TimeCursor {
  private static final int OFF_THE_CHART = -1;

  private final ReplayTime time;
  private Scale scale = new Scale(0, 0, 0, 0);
  private int drawnAt = OFF_THE_CHART;

  TimeCursor(Control chart, ReplayTime time) {
    this.time = time;
    time.changed()
        .listen(
            chart,
            () -> {
              if (position() != drawnAt) {
                chart.redraw();
              }
            });
  }

  void draw(ChartPen pen, Scale clock, Box plot) {
    scale = clock;
    drawnAt = position();
    if (drawnAt != OFF_THE_CHART) {
      pen.dashed(drawnAt, plot.y(), drawnAt, plot.y() + plot.height(), pen.palette().text());
    }
  }

  private int position() {
    return time.ms() < scale.least() || time.ms() > scale.most()
        ? OFF_THE_CHART
        : scale.pixel(time.ms());
  }
}
