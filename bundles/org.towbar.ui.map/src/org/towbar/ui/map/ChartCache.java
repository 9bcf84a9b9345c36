package org.towbar.ui.map;

import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;

/**
 * The drawn chart, kept as an image so that a repaint is one copy. When the map is panned the image
 * is shifted, and only the strips that come into view are drawn.
 */
final class ChartCache {
  private final Display display;
  private @Nullable Image image;
  private @Nullable Viewport drawn;

  ChartCache(Display display) {
    this.display = display;
  }

  /** Copies the chart to the pen, drawing first what the image lacks. */
  void paint(Pen pen, ChartPainter painter) {
    Viewport wanted = pen.viewport();
    Image current = image;
    if (current == null || !wanted.equals(drawn)) {
      Image next = new Image(display, wanted.width(), wanted.height());
      GC gc = new GC(next);
      try {
        fill(new Pen(gc, wanted, pen.theme()), painter);
      } finally {
        gc.dispose();
        clear();
        image = next;
      }
      drawn = wanted;
      current = next;
    }
    pen.gc().drawImage(current, 0, 0);
  }

  private void fill(Pen pen, ChartPainter painter) {
    Viewport wanted = pen.viewport();
    Viewport old = drawn;
    if (old == null || !canShift(old, wanted)) {
      painter.paint(pen);
      return;
    }
    int right = (int) Math.round(wanted.pixels(old.westMetres() - wanted.westMetres()));
    int down = (int) Math.round(wanted.pixels(wanted.northMetres() - old.northMetres()));
    int width = wanted.width();
    int height = wanted.height();
    pen.gc().drawImage(image, right, down);
    strip(pen, painter, new Rectangle(right > 0 ? 0 : width + right, 0, Math.abs(right), height));
    strip(pen, painter, new Rectangle(0, down > 0 ? 0 : height + down, width, Math.abs(down)));
  }

  /** A shift must be by whole pixels of the screen, or the image would blur more each time. */
  private boolean canShift(Viewport old, Viewport wanted) {
    double right = wanted.pixels(old.westMetres() - wanted.westMetres());
    double down = wanted.pixels(wanted.northMetres() - old.northMetres());
    return old.pixelsPerMetre() == wanted.pixelsPerMetre()
        && old.width() == wanted.width()
        && old.height() == wanted.height()
        && Math.abs(right) < wanted.width() / 2
        && Math.abs(down) < wanted.height() / 2
        && Math.abs(right - Math.rint(right)) + Math.abs(down - Math.rint(down)) < 0.01
        && display.getPrimaryMonitor().getZoom() % 100 == 0;
  }

  private void strip(Pen pen, ChartPainter painter, Rectangle area) {
    if (area.isEmpty()) {
      return;
    }
    Image strip = new Image(display, area.width, area.height);
    GC gc = new GC(strip);
    try {
      Viewport part = pen.viewport().part(area.x, area.y, area.width, area.height);
      painter.paint(new Pen(gc, part, pen.theme()));
      pen.gc().drawImage(strip, area.x, area.y);
    } finally {
      gc.dispose();
      strip.dispose();
    }
  }

  void clear() {
    Image old = image;
    if (old != null) {
      old.dispose();
    }
    image = null;
    drawn = null;
  }
}
