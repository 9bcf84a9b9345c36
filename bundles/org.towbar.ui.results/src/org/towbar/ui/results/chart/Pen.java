package org.towbar.ui.results.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;

/** Drawing in a few words, for one painting of a {@link Surface}. */
public final class Pen {
  private final GC gc;
  private final Inks inks;
  private final List<Mark> marks = new ArrayList<>();

  /** Something drawn that has a tooltip, and may stand for a subject that a click picks. */
  public record Mark(Rectangle area, Supplier<String> tip, @Nullable Object subject) {}

  /** An entry of a legend. */
  public record Key(String label, Color colour) {}

  public Pen(GC gc, Inks inks) {
    this.gc = gc;
    this.inks = inks;
    gc.setAntialias(SWT.ON);
  }

  public GC gc() {
    return gc;
  }

  public Inks inks() {
    return inks;
  }

  public List<Mark> marks() {
    return marks;
  }

  /** Later marks lie on top of earlier ones. */
  public void mark(Rectangle area, Supplier<String> tip, @Nullable Object subject) {
    marks.add(new Mark(area, tip, subject));
  }

  public int lineHeight() {
    return gc.getFontMetrics().getHeight();
  }

  public int width(String text) {
    return gc.stringExtent(text).x;
  }

  /** The text, cut short with an ellipsis if it is wider than the room. */
  public String fit(String text, int room) {
    int width = width(text);
    if (width <= room) {
      return text;
    }
    int length = Math.max(0, text.length() * room / width);
    while (length > 0 && width(text.substring(0, length) + "…") > room) {
      length--;
    }
    return text.substring(0, length) + "…";
  }

  /** Writes text centred on {@code y}, with its SWT.LEFT, CENTER or RIGHT at {@code x}. */
  public void text(String text, int x, int y, int align, Color colour) {
    int shift = align == SWT.LEFT ? 0 : align == SWT.RIGHT ? width(text) : width(text) / 2;
    gc.setForeground(colour);
    gc.drawString(text, x - shift, y - lineHeight() / 2, true);
  }

  /** Writes bold text from {@code x}, centred on {@code y}, and gives its width. */
  public int heading(String text, int x, int y) {
    Font plain = gc.getFont();
    gc.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
    text(text, x, y, SWT.LEFT, inks.text());
    int width = width(text);
    gc.setFont(plain);
    return width;
  }

  public void fill(Rectangle area, Color colour) {
    gc.setBackground(colour);
    gc.fillRectangle(area);
  }

  public void line(int x1, int y1, int x2, int y2, Color colour) {
    gc.setForeground(colour);
    gc.drawLine(x1, y1, x2, y2);
  }

  public void dashed(int x1, int y1, int x2, int y2, Color colour) {
    gc.setLineStyle(SWT.LINE_DASH);
    line(x1, y1, x2, y2, colour);
    gc.setLineStyle(SWT.LINE_SOLID);
  }

  /** Draws a line through x and y pairs. */
  public void polyline(int[] points, int width, Color colour) {
    gc.setForeground(colour);
    gc.setLineWidth(width);
    gc.drawPolyline(points);
    gc.setLineWidth(0);
  }

  /** Draws keys in rows that wrap at {@code right}, and gives the y below the last row. */
  public int legend(List<Key> keys, int left, int top, int right) {
    int x = left;
    int y = top;
    for (Key key : keys) {
      int width = 16 + width(key.label());
      if (x > left && x + width > right) {
        x = left;
        y += lineHeight();
      }
      fill(new Rectangle(x, y + lineHeight() / 2 - 5, 11, 11), key.colour());
      text(key.label(), x + 16, y + lineHeight() / 2, SWT.LEFT, inks.text());
      x += width + 14;
    }
    return keys.isEmpty() ? top : y + lineHeight();
  }
}
