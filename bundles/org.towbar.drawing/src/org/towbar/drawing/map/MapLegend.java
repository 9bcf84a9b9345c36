package org.towbar.drawing.map;

import java.util.List;
import org.towbar.drawing.Box;
import org.towbar.drawing.LegendKey;

/** A titled box of colour keys in the map's top left corner. */
public final class MapLegend {
  private static final int MARGIN = 10;
  private static final int PADDING = 8;
  private static final int SWATCH = 18;

  private MapLegend() {}

  public static void paint(MapPen pen, String title, List<LegendKey> keys) {
    paint(pen, title, keys, false);
  }

  /** For a map that has its own notes on the left. */
  public static void paintTopRight(MapPen pen, String title, List<LegendKey> keys) {
    paint(pen, title, keys, true);
  }

  private static void paint(MapPen pen, String title, List<LegendKey> keys, boolean right) {
    Box heading = pen.tagBounds(title, 0, 0);
    int line = heading.height();
    int width = heading.width();
    for (LegendKey key : keys) {
      width = Math.max(width, SWATCH + 6 + pen.textBounds(key.label(), 0, 0).width());
    }
    int left = right ? pen.viewport().width() - MARGIN - width - 2 * PADDING : MARGIN;
    Box box = new Box(left, MARGIN, width + 2 * PADDING, line * (keys.size() + 1) + 2 * PADDING);
    pen.surface().plate(box, 4, pen.colour(Ink.PAPER));
    int x = left + PADDING;
    int y = MARGIN + PADDING;
    pen.tag(
        title,
        x - 4 + heading.width() / 2,
        y - 2 + line / 2,
        pen.colour(Ink.TEXT),
        pen.colour(Ink.PAPER));
    for (LegendKey key : keys) {
      y += line;
      pen.surface().plate(new Box(x, y + heading.height() / 2 - 4, SWATCH, 9), 0, key.colour());
      pen.text(key.label(), x + SWATCH + 6, y, pen.colour(Ink.TEXT));
    }
  }
}
