package org.towbar.ui.results.internal.runs;

import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.towbar.analysis.compare.OrderChange;
import org.towbar.analysis.replay.Activity;
import org.towbar.drawing.Box;
import org.towbar.drawing.Colour;
import org.towbar.drawing.Typeface;
import org.towbar.drawing.chart.Align;
import org.towbar.drawing.chart.ChartPen;
import org.towbar.drawing.chart.Scale;
import org.towbar.report.pictures.Hues;
import org.towbar.ui.results.chart.DrawingCanvas;
import org.towbar.ui.workspace.SharedSelection;

/**
 * Two orders side by side, with a line from each flight's place in one to its place in the other.
 */
final class OrderDiagram extends DrawingCanvas {
  private final SharedSelection selection;
  private @Nullable OrderChange change;

  OrderDiagram(Composite parent, SharedSelection selection) {
    super(parent, SWT.NONE);
    this.selection = selection;
    selection.changed().listen(this, this::redraw);
  }

  void show(OrderChange value) {
    change = value;
    redraw();
  }

  @Override
  protected void draw(ChartPen pen, Box area) {
    OrderChange shown = change;
    if (shown == null) {
      return;
    }
    int line = pen.lineHeight();
    int left = area.width() / 3;
    int right = area.width() - left;
    pen.heading("Runway " + shown.runway() + ", first at the top", 10, line, Typeface.BOLD);
    pen.text("at-stand", left, line * 5 / 2, Align.RIGHT, pen.palette().muted());
    pen.text("blocking", right, line * 5 / 2, Align.LEFT, pen.palette().muted());
    int count = shown.before().size();
    int top = line * 4;
    Scale places =
        new Scale(0, count - 1, top, Math.min(area.height() - line, top + (count - 1) * 2 * line));
    boolean roomForNames = places.pixel(1) - places.pixel(0) >= line - 4;
    for (int place = 0; place < count; place++) {
      String id = shown.before().get(place);
      int from = places.pixel(place);
      int to = places.pixel(shown.after().indexOf(id));
      Colour colour =
          to > from
              ? Hues.of(Activity.WAIT).in(pen.palette())
              : to < from ? Hues.of(Activity.TAXI).in(pen.palette()) : pen.palette().muted();
      boolean only = selection.get().flights().equals(Set.of(id));
      pen.polyline(new int[] {left + 8, from, right - 8, to}, only ? 4 : 2, colour);
      if (roomForNames) {
        pen.text(pen.fit(id, left - 8), left, from, Align.RIGHT, pen.palette().text());
        pen.text(pen.fit(id, left - 8), right, to, Align.LEFT, pen.palette().text());
      }
      pen.hotspot(new Box(0, from - line / 2, left + 8, line), () -> id, id);
      pen.hotspot(new Box(right - 8, to - line / 2, left, line), () -> id, id);
    }
  }
}
