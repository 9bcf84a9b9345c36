package org.towbar.ui.map;

import java.io.ByteArrayOutputStream;
import java.math.BigDecimal;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Rectangle;

/** Collects a drawing as an SVG document. */
final class SvgSurface implements Surface {
  /** How the height of a line of text divides, in the usual sans-serif fonts. */
  private static final double FONT_SIZE_SHARE = 0.8;

  private static final double BASELINE_SHARE = 0.78;

  private final StringBuilder svg = new StringBuilder();

  SvgSurface(int width, int height) {
    add(
        "<svg xmlns='http://www.w3.org/2000/svg' xmlns:xlink='http://www.w3.org/1999/xlink'"
            + " width='%d' height='%d' viewBox='0 0 %1$d %2$d' font-family='sans-serif'>",
        width, height);
  }

  String document() {
    return svg + "</svg>\n";
  }

  private void add(String format, Object... values) {
    svg.append(String.format(Locale.ROOT, format, values)).append('\n');
  }

  @Override
  public void stroke(List<float[]> runs, boolean closed, Color color, LineAttributes line) {
    String cap =
        line.cap == SWT.CAP_ROUND ? "round" : line.cap == SWT.CAP_SQUARE ? "square" : "butt";
    String join = line.join == SWT.JOIN_ROUND ? "round" : "bevel";
    String dashes =
        line.dash == null
            ? ""
            : String.format(
                Locale.ROOT, " stroke-dasharray='%.1f %.1f'", line.dash[0], line.dash[1]);
    add(
        "<path d='%s' fill='none' stroke='%s' stroke-width='%.2f' stroke-linecap='%s' stroke-linejoin='%s'%s/>",
        path(runs, closed), hex(color), line.width, cap, join, dashes);
  }

  @Override
  public void fill(List<float[]> runs, Color color) {
    add("<path d='%s' fill='%s'/>", path(runs, true), hex(color));
  }

  private static String path(List<float[]> runs, boolean closed) {
    StringBuilder path = new StringBuilder();
    for (float[] run : runs) {
      for (int i = 0; i < run.length; i++) {
        path.append(i == 0 ? 'M' : ' ').append(BigDecimal.valueOf(Math.round(run[i] * 10.0), 1));
      }
      path.append(closed ? "Z" : "");
    }
    return path.toString();
  }

  @Override
  public void plate(Rectangle box, int cornerRadius, Color color) {
    add(
        "<rect x='%d' y='%d' width='%d' height='%d' rx='%d' fill='%s'/>",
        box.x, box.y, box.width, box.height, cornerRadius, hex(color));
  }

  @Override
  public void text(String text, Rectangle box, Font font, Color color) {
    boolean bold = (font.getFontData()[0].getStyle() & SWT.BOLD) != 0;
    // The reader's font may differ from ours, so the text is told how much room it has.
    add(
        "<text x='%d' y='%.1f' font-size='%.1f' font-weight='%s' textLength='%d' lengthAdjust='spacingAndGlyphs' fill='%s'>%s</text>",
        box.x,
        box.y + box.height * BASELINE_SHARE,
        box.height * FONT_SIZE_SHARE,
        bold ? "bold" : "normal",
        box.width,
        hex(color),
        escaped(text));
  }

  private static String escaped(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replaceAll("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]", " ");
  }

  @Override
  public void image(Image image) {
    ImageLoader loader = new ImageLoader();
    loader.data = new ImageData[] {image.getImageData()};
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    loader.save(png, SWT.IMAGE_PNG);
    add(
        "<image width='%d' height='%d' xlink:href='data:image/png;base64,%s'/>",
        loader.data[0].width,
        loader.data[0].height,
        Base64.getEncoder().encodeToString(png.toByteArray()));
  }

  @Override
  public void translucent(double opacity, Runnable drawing) {
    add("<g opacity='%.2f'>", opacity);
    drawing.run();
    add("</g>");
  }

  @Override
  public void placed(float x, float y, float degrees, float across, float down, Runnable drawing) {
    add(
        "<g transform='translate(%.1f %.1f) rotate(%.3f) scale(%.6f %.6f)'>",
        x, y, degrees, across, down);
    drawing.run();
    add("</g>");
  }

  private static String hex(Color color) {
    return String.format("#%02x%02x%02x", color.getRed(), color.getGreen(), color.getBlue());
  }
}
