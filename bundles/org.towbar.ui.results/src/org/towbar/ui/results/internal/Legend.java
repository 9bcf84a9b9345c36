package org.towbar.ui.results.internal;

import java.util.List;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.towbar.ui.results.chart.Pen;
import org.towbar.ui.results.chart.Surface;

/** One line of colour keys, for a row of tools. */
public final class Legend extends Surface {
  private final Supplier<List<Pen.Key>> keys;

  /** The keys are asked for at each painting, since their colours follow the theme. */
  public Legend(Composite parent, Supplier<List<Pen.Key>> keys) {
    super(parent, SWT.NO_FOCUS);
    this.keys = keys;
  }

  @Override
  protected void draw(Pen pen, Rectangle area) {
    pen.fill(area, getParent().getBackground());
    pen.legend(keys.get(), 8, (area.height - pen.lineHeight()) / 2, Integer.MAX_VALUE);
  }
}
