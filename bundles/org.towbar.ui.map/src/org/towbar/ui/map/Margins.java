package org.towbar.ui.map;

import java.util.ArrayList;
import java.util.List;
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
  private static final int CREDIT_FROM_PIXELS = 330;
  private static final int BRIEF_CREDIT_PIXELS = 660;
  private static final int MOST_CREDIT_LINES = 8;
  private static final int LONGEST_BAR_PIXELS = 130;

  private Margins() {}

  /** The longest round distance that fits in the bar. */
  static double barMetres(Viewport viewport) {
    double most = viewport.metres(LONGEST_BAR_PIXELS);
    double power = Math.pow(10, Math.floor(Math.log10(most)));
    return power * (most >= 5 * power ? 5 : most >= 2 * power ? 2 : 1);
  }

  /** For a picture, which has no tooltip and so gives the credit the lines that it needs. */
  static void paint(Pen pen, Chart chart) {
    paintScaleBar(pen);
    paintCredit(pen, chart.credit(), pen.viewport().width(), MOST_CREDIT_LINES);
  }

  /** For the screen, with the credit cut to one line. Gives the area that the credit covers. */
  static Rectangle paintBriefly(Pen pen, Chart chart) {
    paintScaleBar(pen);
    return paintCredit(pen, chart.credit(), BRIEF_CREDIT_PIXELS, 1);
  }

  private static void paintScaleBar(Pen pen) {
    double metres = barMetres(pen.viewport());
    int length = (int) Math.round(pen.viewport().pixels(metres));
    int y = pen.viewport().height() - 33;
    String text = metres >= 1000 ? Math.round(metres / 1000) + " km" : Math.round(metres) + " m";
    pen.note(text, INSET + length + 8, y - 5, pen.color(Ink.TEXT));
    pen.surface().plate(new Rectangle(INSET, y, length, 5), 0, pen.color(Ink.TEXT));
    Rectangle half = new Rectangle(INSET + length / 2, y + 1, length - length / 2 - 1, 3);
    pen.surface().plate(half, 0, pen.color(Ink.PAPER));
  }

  private static Rectangle paintCredit(Pen pen, String credit, int mostPixels, int mostLines) {
    int free = Math.max(LONGEST_BAR_PIXELS, pen.viewport().width() - CREDIT_FROM_PIXELS);
    List<String> lines = wrap(pen, credit.strip(), Math.min(free, mostPixels), mostLines);
    Rectangle covered = new Rectangle(pen.viewport().width(), pen.viewport().height(), 0, 0);
    for (int i = 0; i < lines.size(); i++) {
      Rectangle box = pen.textBounds(lines.get(i), 0, 0);
      int x = pen.viewport().width() - box.width - 6;
      int y = pen.viewport().height() - (lines.size() - i) * (box.height + 3);
      pen.note(lines.get(i), x, y, pen.color(Ink.FAINT_TEXT));
      covered.add(new Rectangle(x, y, box.width, box.height));
    }
    return covered;
  }

  private static List<String> wrap(Pen pen, String text, int room, int mostLines) {
    List<String> lines = new ArrayList<>();
    String line = "";
    for (String word : text.split("\\s+")) {
      if (line.isEmpty() || pen.textBounds(line + " " + word, 0, 0).width <= room) {
        line = (line + " " + word).strip();
      } else if (lines.size() == mostLines - 1) {
        line += " …";
        break;
      } else {
        lines.add(line);
        line = word;
      }
    }
    if (!line.isEmpty()) {
      lines.add(line);
    }
    return lines;
  }

  static void paintPosition(Pen pen, Layout layout, Point at) {
    String text = String.format(Locale.ROOT, "E %,.0f m   N %,.0f m", at.x(), at.y());
    text += layout.origin().map(origin -> degrees(origin.unproject(at))).orElse("");
    pen.note(text, INSET, pen.viewport().height() - 18, pen.color(Ink.FAINT_TEXT));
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
