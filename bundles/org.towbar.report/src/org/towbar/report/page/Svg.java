package org.towbar.report.page;

import java.math.BigDecimal;
import org.towbar.model.Keywords;

/** An SVG picture that is being drawn. All text given to it is escaped. */
public final class Svg {
  /** Which part of a text lies at its position. */
  public enum Anchor {
    START,
    MIDDLE,
    END
  }

  private final StringBuilder markup = new StringBuilder();

  /** The description is what a screen reader says. */
  public Svg(double width, double height, String description) {
    markup.append("<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\"");
    attributes(
        "width",
        width,
        "height",
        height,
        "viewBox",
        "0 0 " + number(width) + " " + number(height),
        "aria-label",
        description,
        "font-family",
        "sans-serif");
    markup.append(">\n");
  }

  /** A generous estimate, since the reader's font is not known. */
  public static double textWidth(String text, double size) {
    return text.length() * size * 0.62;
  }

  /** A coordinate, to a tenth of a pixel. */
  public static String number(double value) {
    long tenths = Math.round(value * 10);
    return tenths % 10 == 0
        ? Long.toString(tenths / 10)
        : BigDecimal.valueOf(tenths, 1).toPlainString();
  }

  /**
   * Adds an element.
   *
   * @param tooltip shown under the pointer, unless empty
   * @param attributes names and values in turn
   */
  public void add(String tag, String tooltip, Object... attributes) {
    markup.append('<').append(tag);
    attributes(attributes);
    markup.append(
        tooltip.isEmpty()
            ? "/>\n"
            : "><title>" + Markup.escape(tooltip) + "</title></" + tag + ">\n");
  }

  public void rectangle(
      double x, double y, double width, double height, String fill, String tooltip) {
    add("rect", tooltip, "x", x, "y", y, "width", width, "height", height, "fill", fill);
  }

  public void line(double x1, double y1, double x2, double y2, String colour) {
    add("line", "", "x1", x1, "y1", y1, "x2", x2, "y2", y2, "stroke", colour);
  }

  /** Writes text with its baseline at {@code y}; more attributes may follow. */
  public void text(
      double x, double y, String text, double size, String colour, Anchor anchor, Object... more) {
    markup.append("<text");
    attributes(
        "x", x, "y", y, "font-size", size, "fill", colour, "text-anchor", Keywords.of(anchor));
    attributes(more);
    markup.append('>').append(Markup.escape(text)).append("</text>\n");
  }

  private void attributes(Object... pairs) {
    for (int i = 0; i < pairs.length; i += 2) {
      String value =
          pairs[i + 1] instanceof Double decimal
              ? number(decimal)
              : Markup.escape(pairs[i + 1].toString());
      markup.append(' ').append(pairs[i]).append("=\"").append(value).append('"');
    }
  }

  @Override
  public String toString() {
    return markup + "</svg>\n";
  }
}
