package org.towbar.ui.results.internal.maps;

import java.util.List;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.towbar.ui.map.Ink;
import org.towbar.ui.map.Pen;
import org.towbar.ui.results.chart.Pen.Key;

/** A titled box of colour keys in the map's top left corner. */
final class MapLegend {
  private static final int MARGIN = 10;
  private static final int PADDING = 8;
  private static final int SWATCH = 18;

  private MapLegend() {}

  static void paint(Pen pen, String title, List<Key> keys) {
    Rectangle heading = pen.tagBounds(title, 0, 0);
    int line = heading.height;
    int width = heading.width;
    for (Key key : keys) {
      width = Math.max(width, SWATCH + 6 + pen.textBounds(key.label(), 0, 0).width);
    }
    Rectangle box =
        new Rectangle(MARGIN, MARGIN, width + 2 * PADDING, line * (keys.size() + 1) + 2 * PADDING);
    GC gc = pen.gc();
    gc.setBackground(pen.color(Ink.PAPER));
    gc.fillRoundRectangle(box.x, box.y, box.width, box.height, 8, 8);
    int x = MARGIN + PADDING;
    int y = MARGIN + PADDING;
    pen.tag(
        title,
        x - 4 + heading.width / 2,
        y - 2 + line / 2,
        pen.color(Ink.TEXT),
        pen.color(Ink.PAPER));
    for (Key key : keys) {
      y += line;
      gc.setBackground(key.colour());
      gc.fillRectangle(x, y + heading.height / 2 - 4, SWATCH, 9);
      pen.text(key.label(), x + SWATCH + 6, y, pen.color(Ink.TEXT));
    }
  }
}
