package org.towbar.ui.results.internal;

import java.util.List;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.towbar.drawing.Box;
import org.towbar.drawing.Colour;
import org.towbar.drawing.LegendKey;
import org.towbar.drawing.chart.ChartPen;
import org.towbar.ui.results.chart.DrawingCanvas;

/** One line of colour keys, for a row of tools. */
public final class Legend extends DrawingCanvas {
  private final Supplier<List<LegendKey>> keys;

  /** The keys are asked for at each painting, since their colours follow the theme. */
  public Legend(Composite parent, Supplier<List<LegendKey>> keys) {
    super(parent, SWT.NO_FOCUS);
    this.keys = keys;
  }

  @Override
  protected void draw(ChartPen pen, Box area) {
    var ground = getParent().getBackground();
    pen.fill(area, new Colour(ground.getRed() << 16 | ground.getGreen() << 8 | ground.getBlue()));
    pen.legend(keys.get(), 8, (area.height() - pen.lineHeight()) / 2, Integer.MAX_VALUE);
  }
}
