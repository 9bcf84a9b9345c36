package org.towbar.drawing.map;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.towbar.drawing.Box;
import org.towbar.model.GeoPoint;
import org.towbar.model.Layout;
import org.towbar.model.Point;

/** Draws the notes along the bottom of a map: the scale bar, the cursor's position, the credit. */
public final class MapNotes {
  /** The height of the band that they lie in. */
  public static final int HEIGHT_PIXELS = 48;

  private static final int INSET = 12;
  private static final int CREDIT_FROM_PIXELS = 330;
  private static final int BRIEF_CREDIT_PIXELS = 660;
  private static final int MOST_CREDIT_LINES = 8;
  private static final int LONGEST_BAR_PIXELS = 130;

  private MapNotes() {}

  /** The longest round distance that fits in the bar. */
  static double barMetres(Viewport viewport) {
    double most = viewport.metres(LONGEST_BAR_PIXELS);
    double power = Math.pow(10, Math.floor(Math.log10(most)));
    return power * (most >= 5 * power ? 5 : most >= 2 * power ? 2 : 1);
  }

  /** For a picture, which has no tooltip and so gives the credit the lines that it needs. */
  public static void paint(MapPen pen, AirportMap airport) {
    paintScaleBar(pen);
    paintCredit(pen, airport.credit(), pen.viewport().width(), MOST_CREDIT_LINES);
  }

  /** For the screen, with the credit cut to one line. Gives the area of that line. */
  public static Box paintBriefly(MapPen pen, AirportMap airport) {
    paintScaleBar(pen);
    return paintCredit(pen, airport.credit(), BRIEF_CREDIT_PIXELS, 1);
  }

  private static void paintScaleBar(MapPen pen) {
    double metres = barMetres(pen.viewport());
    int length = (int) Math.round(pen.viewport().pixels(metres));
    int y = pen.viewport().height() - 33;
    String text = metres >= 1000 ? Math.round(metres / 1000) + " km" : Math.round(metres) + " m";
    pen.note(text, INSET + length + 8, y - 5, pen.colour(Ink.TEXT));
    pen.surface().plate(new Box(INSET, y, length, 5), 0, pen.colour(Ink.TEXT));
    Box half = new Box(INSET + length / 2, y + 1, length - length / 2 - 1, 3);
    pen.surface().plate(half, 0, pen.colour(Ink.PAPER));
  }

  private static Box paintCredit(MapPen pen, String credit, int mostPixels, int mostLines) {
    int free = Math.max(LONGEST_BAR_PIXELS, pen.viewport().width() - CREDIT_FROM_PIXELS);
    List<String> lines = wrap(pen, credit.strip(), Math.min(free, mostPixels), mostLines);
    Box covered = new Box(pen.viewport().width(), pen.viewport().height(), 0, 0);
    for (int i = 0; i < lines.size(); i++) {
      Box box = pen.textBounds(lines.get(i), 0, 0);
      int x = pen.viewport().width() - box.width() - 6;
      int y = pen.viewport().height() - (lines.size() - i) * (box.height() + 3);
      pen.note(lines.get(i), x, y, pen.colour(Ink.FAINT_TEXT));
      covered = new Box(x, y, box.width(), box.height());
    }
    return covered;
  }

  private static List<String> wrap(MapPen pen, String text, int room, int mostLines) {
    List<String> lines = new ArrayList<>();
    String line = "";
    for (String word : text.split("\\s+")) {
      if (line.isEmpty() || pen.textBounds(line + " " + word, 0, 0).width() <= room) {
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

  public static void paintPosition(MapPen pen, Layout layout, Point at) {
    String text = String.format(Locale.ROOT, "E %,.0f m   N %,.0f m", at.x(), at.y());
    text += layout.origin().map(origin -> degrees(origin.unproject(at))).orElse("");
    pen.note(text, INSET, pen.viewport().height() - 18, pen.colour(Ink.FAINT_TEXT));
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
