package org.towbar.ui.results.chart;

import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.towbar.drawing.Box;
import org.towbar.drawing.chart.Chart;
import org.towbar.drawing.chart.ChartPen;

/** Shows one {@link Chart} at a time. A click on a bar picks the name of its category. */
public final class ChartCanvas extends DrawingCanvas {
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
  protected void draw(ChartPen pen, Box area) {
    Chart shown = chart;
    if (shown != null) {
      shown.paint(pen, area);
    }
  }
}
