package org.towbar.ui.map;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.FontData;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Display;

/** The chart's fonts, and the sizes of texts in them. One set serves a display for its life. */
final class Lettering {
  private static final int MOST_SIZES = 20_000;

  /** The size of a text in pixels. */
  record Size(int width, int height) {}

  private record Key(String text, Font font) {}

  private final Font plain;
  private final Font bold;
  private final Font large;
  private final Map<Key, Size> sizes = new HashMap<>();

  private Lettering(Display display) {
    FontData system = display.getSystemFont().getFontData()[0];
    int points = Math.max(7, Math.round(system.getHeight() * 0.8f));
    plain = new Font(display, system.getName(), points, SWT.NORMAL);
    bold = new Font(display, system.getName(), points, SWT.BOLD);
    large = new Font(display, system.getName(), 36, SWT.BOLD);
    display.disposeExec(() -> List.of(plain, bold, large).forEach(Font::dispose));
  }

  static Lettering current() {
    Display display = Display.getCurrent();
    if (display.getData(Lettering.class.getName()) instanceof Lettering known) {
      return known;
    }
    Lettering made = new Lettering(display);
    display.setData(Lettering.class.getName(), made);
    return made;
  }

  Font plain() {
    return plain;
  }

  Font bold() {
    return bold;
  }

  /** For the numbers that are painted on runways, and scaled with them. */
  Font large() {
    return large;
  }

  Size size(GC gc, String text, Font font) {
    if (sizes.size() > MOST_SIZES) {
      sizes.clear();
    }
    return sizes.computeIfAbsent(
        new Key(text, font),
        key -> {
          gc.setFont(font);
          var extent = gc.stringExtent(text);
          return new Size(extent.x, extent.y);
        });
  }
}
