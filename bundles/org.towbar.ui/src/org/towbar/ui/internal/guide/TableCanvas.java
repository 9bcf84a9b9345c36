package org.towbar.ui.internal.guide;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.towbar.ui.widgets.Theme;

/** A Markdown table, painted. A widget for each cell would take seconds on a long page. */
final class TableCanvas extends Canvas {
  private static final int PAD_X = 8;
  private static final int PAD_Y = 5;

  private final List<List<TextLayout>> rows;
  private final int[] naturalWidths;
  private final Map<TextLayout, Rectangle> cells = new LinkedHashMap<>();
  private Point arranged = new Point(0, 0);

  /** The first row is the heading. Every row has the same number of cells. */
  TableCanvas(Composite parent, List<List<Spans>> content, Consumer<String> follow) {
    super(parent, SWT.DOUBLE_BUFFERED);
    setBackground(Theme.color(Theme.Tone.BACKGROUND));
    rows =
        content.stream()
            .map(row -> row.stream().map(cell -> cell.layOut(getFont())).toList())
            .toList();
    naturalWidths =
        IntStream.range(0, rows.get(0).size())
            .map(
                column ->
                    rows.stream().mapToInt(row -> row.get(column).getBounds().width).max().orElse(0)
                        + 2 * PAD_X
                        + 2)
            .toArray();
    addListener(SWT.Paint, event -> paint(event.gc));
    addListener(SWT.MouseUp, event -> linkAt(event.x, event.y).ifPresent(follow));
    addListener(SWT.Dispose, event -> rows.forEach(row -> row.forEach(TextLayout::dispose)));
  }

  @Override
  public Point computeSize(int widthHint, int heightHint, boolean changed) {
    // The page asks again once it knows the width.
    return widthHint == SWT.DEFAULT ? new Point(1, 1) : arrange(widthHint);
  }

  private Point arrange(int width) {
    if (width == arranged.x) {
      return new Point(arranged.x, arranged.y);
    }
    int widest = widestColumn(width - 1);
    int y = 0;
    for (List<TextLayout> row : rows) {
      int height = 0;
      for (int column = 0; column < row.size(); column++) {
        row.get(column).setWidth(Math.max(1, Math.min(widest, naturalWidths[column]) - 2 * PAD_X));
        height = Math.max(height, row.get(column).getBounds().height + 2 * PAD_Y);
      }
      int x = 0;
      for (TextLayout cell : row) {
        cells.put(cell, new Rectangle(x, y, cell.getWidth() + 2 * PAD_X, height));
        x += cell.getWidth() + 2 * PAD_X;
      }
      y += height;
    }
    arranged = new Point(width, y + 1);
    return new Point(width, y + 1);
  }

  /** Narrow columns keep their width, and the wide ones share what is left. */
  private int widestColumn(int width) {
    int[] ascending = Arrays.stream(naturalWidths).sorted().toArray();
    int left = width;
    for (int i = 0; i < ascending.length; i++) {
      int share = left / (ascending.length - i);
      if (ascending[i] > share) {
        return share;
      }
      left -= ascending[i];
    }
    return width;
  }

  private void paint(GC gc) {
    arrange(getSize().x);
    gc.setBackground(Theme.color(Theme.Tone.PANEL));
    cells.forEach(
        (text, box) -> {
          if (box.y == 0) {
            gc.fillRectangle(box);
          }
          gc.setForeground(Theme.color(Theme.Tone.LINE));
          gc.drawRectangle(box);
          gc.setForeground(Theme.color(Theme.Tone.TEXT));
          text.draw(gc, box.x + PAD_X, box.y + PAD_Y);
        });
  }

  private Optional<String> linkAt(int x, int y) {
    for (Map.Entry<TextLayout, Rectangle> cell : cells.entrySet()) {
      TextLayout text = cell.getKey();
      Rectangle box = cell.getValue();
      if (box.contains(x, y) && !text.getText().isEmpty()) {
        int offset = text.getOffset(x - box.x - PAD_X, y - box.y - PAD_Y, null);
        return Spans.linkOf(text.getStyle(Math.min(offset, text.getText().length() - 1)));
      }
    }
    return Optional.empty();
  }
}
