package org.towbar.ui.map;

import java.util.Locale;
import org.eclipse.swt.graphics.Rectangle;
import org.towbar.model.GeoPoint;
import org.towbar.model.Layout;
import org.towbar.model.Point;

/** Draws the notes along the bottom of a map: the scale bar, the cursor's position, the credit. */
final class Margins {
  /** The height of the band that they lie in. */
  static final int HEIGHT_PIXELS = 48;

  private static final int INSET = 12;
  private static final int LONGEST_BAR_PIXELS = 130;

  private Margins() {}

  /** The longest round distance that fits in the bar. */
  static double barMetres(Viewport viewport) {
    double most = viewport.metres(LONGEST_BAR_PIXELS);
    double power = Math.pow(10, Math.floor(Math.log10(most)));
    return power * (most >= 5 * power ? 5 : most >= 2 * power ? 2 : 1);
  }

  static void paint(Pen pen, Chart chart) {
    paintScaleBar(pen);
    paintCredit(pen, chart.credit());
  }

  private static void paintScaleBar(Pen pen) {
    double metres = barMetres(pen.viewport());
    int length = (int) Math.round(pen.viewport().pixels(metres));
    int y = pen.viewport().height() - 30;
    String text = metres >= 1000 ? Math.round(metres / 1000) + " km" : Math.round(metres) + " m";
    pen.note(text, INSET + length + 8, y - 5, pen.color(Ink.TEXT));
    pen.surface().plate(new Rectangle(INSET, y, length, 5), 0, pen.color(Ink.TEXT));
    Rectangle half = new Rectangle(INSET + length / 2, y + 1, length - length / 2 - 1, 3);
    pen.surface().plate(half, 0, pen.color(Ink.PAPER));
  }

  private static void paintCredit(Pen pen, String credit) {
    if (!credit.isEmpty()) {
      String line = credit.replaceAll("\\s+", " ");
      Rectangle box = pen.textBounds(line, 0, 0);
      int x = Math.max(INSET, pen.viewport().width() - box.width - 6);
      pen.note(line, x, pen.viewport().height() - box.height - 3, pen.color(Ink.FAINT_TEXT));
    }
  }

  static void paintPosition(Pen pen, Layout layout, Point at) {
    String text = String.format(Locale.ROOT, "E %,.0f m   N %,.0f m", at.x(), at.y());
    text += layout.origin().map(origin -> degrees(origin.unproject(at))).orElse("");
    int x = INSET + LONGEST_BAR_PIXELS + 64;
    pen.note(text, x, pen.viewport().height() - 35, pen.color(Ink.FAINT_TEXT));
  }

  private static String degrees(GeoPoint at) {
    return String.format(
        Locale.ROOT,
        "   %.5f° %s  %.5f° %s",
        Math.abs(at.latitude()),
        at.latitude() < 0 ? "S" : "N",
        Math.abs(at.longitude()),
        at.longitude() < 0 ? "W" : "E");
  }
}
