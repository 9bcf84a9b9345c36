package org.towbar.drawing;

import java.util.Base64;
import java.util.List;
import java.util.Locale;
import org.towbar.model.Figures;
import org.towbar.model.Keywords;

/** Collects a drawing as SVG, to stand alone or inside a page. All text given to it is escaped. */
public final class SvgSurface implements Surface {
  private static final double FONT_PIXELS = 13;
  private static final double LINE_HEIGHT = 1.3;
  private static final double BASELINE_SHARE = 0.77;

  private final StringBuilder svg = new StringBuilder();

  /** The description is what a screen reader says. */
  public SvgSurface(int width, int height, String description) {
    add(
        "<svg xmlns='http://www.w3.org/2000/svg' xmlns:xlink='http://www.w3.org/1999/xlink' role='img'"
            + " width='%d' height='%d' viewBox='0 0 %1$d %2$d' aria-label='%s'"
            + " font-family='sans-serif'>",
        width, height, Markup.escape(description));
  }

  public String document() {
    return svg + "</svg>\n";
  }

  private void add(String format, Object... values) {
    svg.append(String.format(Locale.ROOT, format, values)).append('\n');
  }

  private void within(String element, Runnable drawing, String attributes, Object... values) {
    add("<" + element + " " + attributes + ">", values);
    drawing.run();
    add("</%s>", element);
  }

  @Override
  public void stroke(List<float[]> runs, boolean closed, Colour colour, LineStyle style) {
    add(
        "<path d='%s' fill='none' stroke='%s' stroke-width='%.2f' stroke-linecap='%s' stroke-linejoin='%s'%s/>",
        path(runs, closed),
        colour,
        style.width(),
        Keywords.of(style.cap()),
        style.cap() == LineStyle.Cap.BUTT ? "bevel" : "round",
        style.dash() == 0
            ? ""
            : String.format(
                Locale.ROOT, " stroke-dasharray='%.1f %.1f'", style.dash(), style.gap()));
  }

  @Override
  public void fill(List<float[]> runs, Colour colour) {
    add("<path d='%s' fill='%s'/>", path(runs, true), colour);
  }

  private static String path(List<float[]> runs, boolean closed) {
    StringBuilder path = new StringBuilder();
    for (float[] run : runs) {
      for (int i = 0; i < run.length; i++) {
        path.append(i == 0 ? 'M' : ' ').append(Figures.rounded(run[i], 1));
      }
      path.append(closed ? "Z" : "");
    }
    return path.toString();
  }

  @Override
  public void plate(Box box, int cornerRadius, Colour colour) {
    add("<rect %s rx='%d' fill='%s'/>", place(box), cornerRadius, colour);
  }

  /** Gives an area a text that a browser shows under the pointer. */
  public void tooltip(Box box, String text) {
    add("<rect %s fill-opacity='0'><title>%s</title></rect>", place(box), Markup.escape(text));
  }

  private static String place(Box box) {
    return String.format(
        Locale.ROOT,
        "x='%d' y='%d' width='%d' height='%d'",
        box.x(),
        box.y(),
        box.width(),
        box.height());
  }

  /**
   * An estimate for Helvetica, so that no font need be installed. The text is then made to fit it.
   */
  @Override
  public Box measure(String text, Typeface face) {
    double size = FONT_PIXELS * face.scale();
    double ems = text.codePoints().mapToDouble(SvgSurface::ems).sum() * (face.bold() ? 1.06 : 1);
    return new Box(0, 0, (int) Math.round(ems * size), (int) Math.round(LINE_HEIGHT * size));
  }

  private static double ems(int character) {
    if (" !',./:;Ifijlt|".indexOf(character) >= 0) {
      return 0.26;
    }
    if ("()-r".indexOf(character) >= 0) {
      return 0.33;
    }
    if ("%@MWm…→".indexOf(character) >= 0 || Character.isIdeographic(character)) {
      return 0.9;
    }
    return Character.isUpperCase(character) || character == 'w' ? 0.69 : 0.55;
  }

  @Override
  public void text(String text, int x, int y, Typeface face, Colour colour) {
    Box room = measure(text, face);
    if (!text.isBlank()) {
      add(
          "<text x='%d' y='%.1f' font-size='%.1f'%s textLength='%d' lengthAdjust='spacingAndGlyphs' fill='%s'>%s</text>",
          x,
          y + room.height() * BASELINE_SHARE,
          FONT_PIXELS * face.scale(),
          face.bold() ? " font-weight='bold'" : "",
          room.width(),
          colour,
          Markup.escape(text));
    }
  }

  /** Draws an image with its corner at the origin. */
  public void image(byte[] png, int width, int height) {
    add(
        "<image width='%d' height='%d' xlink:href='data:image/png;base64,%s'/>",
        width, height, Base64.getEncoder().encodeToString(png));
  }

  @Override
  public void translucent(double opacity, Runnable drawing) {
    within("g", drawing, "opacity='%.2f'", opacity);
  }

  /** An inner picture clips without an id, which would clash among the pictures of one page. */
  @Override
  public void clipped(Box box, Runnable drawing) {
    within(
        "svg",
        drawing,
        "%s viewBox='%d %d %d %d'",
        place(box),
        box.x(),
        box.y(),
        box.width(),
        box.height());
  }

  @Override
  public void placed(float x, float y, float degrees, float across, float down, Runnable drawing) {
    within(
        "g",
        drawing,
        "transform='translate(%.1f %.1f) rotate(%.3f) scale(%.6f %.6f)'",
        x,
        y,
        degrees,
        across,
        down);
  }
}
