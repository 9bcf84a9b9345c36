package org.towbar.ui.map;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.towbar.drawing.Box;
import org.towbar.drawing.Surface;
import org.towbar.drawing.map.MapPainter;
import org.towbar.drawing.map.MapPen;
import org.towbar.drawing.map.Viewport;

/**
 * The drawn airport, kept as an image so that a repaint is one copy. When the map is panned the
 * image is shifted into a second one, and only the strips that come into view are drawn.
 */
final class MapCache {
  private final Display display;

  /** None, or the image that is shown and then the spare one. */
  private final List<Image> images = new ArrayList<>();

  private @Nullable Viewport drawn;

  MapCache(Display display) {
    this.display = display;
  }

  /** Copies the map to the pen, drawing first what the image lacks. */
  void paint(GcSurface screen, MapPen pen, MapPainter painter) {
    Viewport wanted = pen.viewport();
    if (!Objects.equals(wanted, drawn)) {
      fitImagesTo(wanted);
      GC gc = new GC(images.get(1));
      try {
        fill(gc, new MapPen(new GcSurface(gc), wanted, pen.palette()), painter);
      } finally {
        gc.dispose();
      }
      Collections.reverse(images);
      drawn = wanted;
    }
    screen.gc().drawImage(images.get(0), 0, 0);
  }

  private void fitImagesTo(Viewport wanted) {
    Rectangle size = new Rectangle(0, 0, wanted.width(), wanted.height());
    if (images.isEmpty() || !images.get(0).getBounds().equals(size)) {
      dispose();
      images.add(blank(size));
      images.add(blank(size));
    }
  }

  /**
   * On GTK an image that is made from data is drawn on in this process, and not by the X server,
   * which takes twice as long over wide lines. Only such an image is sharp on a scaled screen, too.
   */
  private Image blank(Rectangle size) {
    if (!SWT.getPlatform().equals("gtk")) {
      return new Image(display, size.width, size.height);
    }
    PaletteData colors = new PaletteData(0xff00, 0xff0000, 0xff000000);
    ImageDataProvider data =
        zoom -> new ImageData(size.width * zoom / 100, size.height * zoom / 100, 32, colors);
    return new Image(display, data);
  }

  private void fill(GC gc, MapPen pen, MapPainter painter) {
    Viewport wanted = pen.viewport();
    Viewport old = drawn;
    if (old == null || old.pixelsPerMetre() != wanted.pixelsPerMetre()) {
      painter.paint(pen);
      return;
    }
    double east = wanted.pixels(old.westMetres() - wanted.westMetres());
    double south = wanted.pixels(wanted.northMetres() - old.northMetres());
    int width = wanted.width();
    int height = wanted.height();
    if (!canShift(east, width) || !canShift(south, height)) {
      painter.paint(pen);
      return;
    }
    int right = (int) Math.round(east);
    int down = (int) Math.round(south);
    gc.drawImage(images.get(0), right, down);
    strip(pen, painter, new Box(right > 0 ? 0 : width + right, 0, Math.abs(right), height));
    strip(pen, painter, new Box(0, down > 0 ? 0 : height + down, width, Math.abs(down)));
  }

  /** A shift must be by whole pixels of the screen, or the image would blur more each time. */
  private boolean canShift(double pixels, int size) {
    return Math.abs(pixels) < size / 2
        && Math.abs(pixels - Math.rint(pixels)) < 0.01
        && display.getPrimaryMonitor().getZoom() % 100 == 0;
  }

  private static void strip(MapPen pen, MapPainter painter, Box area) {
    if (area.width() > 0 && area.height() > 0) {
      Surface surface = pen.surface();
      MapPen part =
          new MapPen(
              surface,
              pen.viewport().part(area.x(), area.y(), area.width(), area.height()),
              pen.palette());
      surface.clipped(
          area, () -> surface.placed(area.x(), area.y(), 0, 1, 1, () -> painter.paint(part)));
    }
  }

  /** Has the map drawn afresh at the next repaint. */
  void clear() {
    drawn = null;
  }

  void dispose() {
    images.forEach(Image::dispose);
    images.clear();
    clear();
  }
}
