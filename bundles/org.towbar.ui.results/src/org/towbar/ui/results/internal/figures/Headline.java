package org.towbar.ui.results.internal.figures;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.towbar.model.Figures;
import org.towbar.analysis.Part;
import org.towbar.analysis.Totals;
import org.towbar.model.Keywords;
import org.towbar.model.PlannedFlight;
import org.towbar.ui.results.chart.Pen;
import org.towbar.ui.results.chart.Scale;
import org.towbar.ui.results.chart.Surface;
import org.towbar.ui.results.internal.Hues;
import org.towbar.ui.widgets.Theme;
import org.towbar.ui.workspace.Run;

/** The total delay with the worst flight beside it, and a bar of the delay's three parts. */
final class Headline extends Surface {
  private @Nullable Run run;
  private String worst = "";

  Headline(Composite parent) {
    super(parent, SWT.NONE);
    GC gc = new GC(this);
    int height = gc.getFontMetrics().getHeight() * 13 / 2;
    gc.dispose();
    GridDataFactory.fillDefaults().grab(true, false).hint(10, height).applyTo(this);
  }

  void show(Run value) {
    run = value;
    worst =
        value
            .plan()
            .worst()
            .filter(flight -> flight.delayMs() > 0)
            .map(PlannedFlight::id)
            .orElse("");
    redraw();
  }

  @Override
  protected void draw(Pen pen, Rectangle area) {
    Run shown = run;
    if (shown == null) {
      return;
    }
    int line = pen.lineHeight();
    int width = area.width - 24;
    Totals totals = shown.analysis().totals();
    pen.text(pen.fit(shown.label(), width), 12, line * 3 / 4, SWT.LEFT, pen.inks().text());
    Rectangle left = new Rectangle(12, line * 3 / 2, width / 2 - 6, line * 3);
    Rectangle right = new Rectangle(12 + width / 2, left.y, left.width, left.height);
    tile(pen, left, "Total delay", totals.delayMs(), null);
    if (worst.isEmpty()) {
      tile(pen, right, "Worst flight", 0, null);
    } else {
      tile(pen, right, "Worst flight: " + worst, totals.worstDelayMs(), worst);
    }
    Scale scale = new Scale(0, Math.max(1, totals.delayMs()), 12, 12 + width);
    int top = line * 9 / 2;
    pen.fill(new Rectangle(12, top, width, line / 2), pen.inks().grid());
    List<Pen.Key> keys = new ArrayList<>();
    long before = 0;
    for (Part part : Part.values()) {
      long ms = totals.parts().ms(part);
      Rectangle bar =
          new Rectangle(
              scale.pixel(before), top, scale.pixel(before + ms) - scale.pixel(before), line / 2);
      pen.fill(bar, Hues.of(part));
      pen.mark(bar, () -> part.label() + ": " + Figures.seconds(ms) + " s", null);
      keys.add(new Pen.Key(Keywords.of(part) + " " + Figures.seconds(ms), Hues.of(part)));
      before += ms;
    }
    pen.legend(keys, 12, top + line * 3 / 4, area.width);
  }

  private static void tile(
      Pen pen, Rectangle box, String name, long ms, @Nullable String flightId) {
    int line = pen.lineHeight();
    String figure = Figures.seconds(ms) + " s";
    pen.text(pen.fit(name, box.width), box.x, box.y + line / 2, SWT.LEFT, pen.inks().muted());
    Font plain = pen.gc().getFont();
    pen.gc().setFont(Theme.heading(1.7));
    pen.text(figure, box.x, box.y + line * 9 / 5, SWT.LEFT, pen.inks().text());
    pen.gc().setFont(plain);
    pen.mark(box, () -> name + ", " + figure, flightId);
  }
}
