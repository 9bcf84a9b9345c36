package org.towbar.ui.results.chart;

import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;

/** Shows one {@link Chart} at a time. A click on a bar picks the name of its category. */
public final class ChartCanvas extends Surface {
  private @Nullable Chart chart;

  public ChartCanvas(Composite parent) {
    super(parent, SWT.NONE);
  }

  /** Shows a chart, or with null nothing. */
  public void setChart(@Nullable Chart value) {
    chart = value;
    redraw();
  }

  public Optional<Chart> chart() {
    return Optional.<Chart>ofNullable(chart);
  }

  @Override
  protected void draw(Pen pen, Rectangle area) {
    Chart shown = chart;
    if (shown instanceof BarChart bars) {
      new BarPainter(pen, area, bars).paint();
    } else if (shown instanceof LineChart lines) {
      LinePainter.paint(pen, area, lines);
    } else if (shown instanceof Histogram histogram) {
      HistogramPainter.paint(pen, area, histogram);
    }
  }
}
