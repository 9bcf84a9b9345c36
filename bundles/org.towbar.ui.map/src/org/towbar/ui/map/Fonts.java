package org.towbar.ui.map;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.FontData;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Display;
import org.towbar.drawing.Box;
import org.towbar.drawing.Typeface;

/** SWT's fonts for the typefaces, and the sizes of texts in them. One set serves a display. */
final class Fonts {
  private static final int MOST_SIZES = 20_000;

  private record Key(String text, Typeface face) {}

  private final Map<Typeface, Font> fonts = new EnumMap<>(Typeface.class);
  private final Map<Key, Box> sizes = new HashMap<>();

  static Fonts current() {
    Display display = Display.getCurrent();
    if (display.getData(Fonts.class.getName()) instanceof Fonts known) {
      return known;
    }
    Fonts made = new Fonts();
    display.setData(Fonts.class.getName(), made);
    display.disposeExec(() -> made.fonts.values().forEach(Font::dispose));
    return made;
  }

  Font font(Typeface face) {
    return fonts.computeIfAbsent(face, Fonts::create);
  }

  private static Font create(Typeface face) {
    Display display = Display.getCurrent();
    FontData system = display.getSystemFont().getFontData()[0];
    int points = (int) Math.max(7, Math.round(system.getHeight() * face.scale()));
    return new Font(display, system.getName(), points, face.bold() ? SWT.BOLD : SWT.NORMAL);
  }

  Box measure(GC gc, String text, Typeface face) {
    if (sizes.size() > MOST_SIZES) {
      sizes.clear();
    }
    return sizes.computeIfAbsent(
        new Key(text, face),
        key -> {
          gc.setFont(font(face));
          var extent = gc.stringExtent(text);
          return new Box(0, 0, extent.x, extent.y);
        });
  }
}
