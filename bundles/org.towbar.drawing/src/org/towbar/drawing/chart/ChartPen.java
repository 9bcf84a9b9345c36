package org.towbar.drawing.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.towbar.drawing.Box;
import org.towbar.drawing.Colour;
import org.towbar.drawing.LegendKey;
import org.towbar.drawing.LineStyle;
import org.towbar.drawing.Palette;
import org.towbar.drawing.Surface;
import org.towbar.drawing.Typeface;

/** Draws a chart once, in pixels, and collects its hotspots. */
public final class ChartPen {
  private final Surface surface;
  private final Palette palette;
  private final List<Hotspot> hotspots = new ArrayList<>();

  public ChartPen(Surface surface, Palette palette) {
    this.surface = surface;
    this.palette = palette;
  }

  public Surface surface() {
    return surface;
  }

  public Palette palette() {
    return palette;
  }

  public List<Hotspot> hotspots() {
    return hotspots;
  }

  /** Later hotspots lie on top of earlier ones. */
  public void hotspot(Box area, Supplier<String> tip, @Nullable Object subject) {
    hotspots.add(new Hotspot(area, tip, subject));
  }

  public int lineHeight() {
    return surface.measure("0", Typeface.PLAIN).height();
  }

  public int width(String text) {
    return surface.measure(text, Typeface.PLAIN).width();
  }

  /** The text, cut short with an ellipsis if it is wider than the room. */
  public String fit(String text, int room) {
    int width = width(text);
    if (width <= Math.max(0, room)) {
      return text;
    }
    int length = Math.max(0, text.length() * room / width);
    while (length > 0 && width(text.substring(0, length) + "…") > room) {
      length--;
    }
    return text.substring(0, length) + "…";
  }

  /** Writes text centred on {@code y}. */
  public void text(String text, int x, int y, Align align, Colour colour) {
    int shift = align == Align.LEFT ? 0 : align == Align.RIGHT ? width(text) : width(text) / 2;
    surface.text(text, x - shift, y - lineHeight() / 2, Typeface.PLAIN, colour);
  }

  /** Writes text that stands out, from {@code x} and centred on {@code y}. */
  public void heading(String text, int x, int y, Typeface face) {
    surface.text(text, x, y - surface.measure(text, face).height() / 2, face, palette.text());
  }

  public void fill(Box area, Colour colour) {
    surface.plate(area, 0, colour);
  }

  public void dot(int x, int y, int radius, Colour colour) {
    surface.plate(new Box(x, y, 0, 0).grown(radius, radius), radius, colour);
  }

  /** A sharp hairline, level or upright, from its top or left end. */
  public void rule(int x1, int y1, int x2, int y2, Colour colour) {
    fill(new Box(x1, y1, x2 - x1 + 1, y2 - y1 + 1), colour);
  }

  public void dashed(int x1, int y1, int x2, int y2, Colour colour) {
    surface.stroke(List.of(new float[] {x1, y1, x2, y2}), false, colour, LineStyle.dashed(1, 6, 4));
  }

  /** Draws a line through x and y pairs. */
  public void polyline(int[] points, int width, Colour colour) {
    surface.stroke(run(points), false, colour, LineStyle.solid(width, LineStyle.Cap.ROUND));
  }

  public void polygon(Colour colour, int... corners) {
    surface.fill(run(corners), colour);
  }

  static List<float[]> run(int[] points) {
    float[] run = new float[points.length];
    for (int i = 0; i < run.length; i++) {
      run[i] = points[i];
    }
    return run.length == 0 ? List.of() : List.of(run);
  }

  /** Draws keys in rows that wrap at {@code right}, and gives the y below the last row. */
  public int legend(List<LegendKey> keys, int left, int top, int right) {
    int x = left;
    int y = top;
    for (LegendKey key : keys) {
      int width = 16 + width(key.label());
      if (x > left && x + width > right) {
        x = left;
        y += lineHeight();
      }
      fill(new Box(x, y + lineHeight() / 2 - 5, 11, 11), key.colour());
      text(key.label(), x + 16, y + lineHeight() / 2, Align.LEFT, palette.text());
      x += width + 14;
    }
    return keys.isEmpty() ? top : y + lineHeight();
  }
}
