package org.towbar.ui.map;

import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Display;

/** Makes pictures of a drawing, off the screen. */
final class Pictures {
  private Pictures() {}

  static ImageData image(Viewport view, ChartTheme theme, int magnification, Overlay drawing) {
    Image image =
        new Image(
            Display.getCurrent(), view.width() * magnification, view.height() * magnification);
    GC gc = new GC(image);
    try {
      Pen pen = new Pen(gc, view, theme);
      pen.surface().placed(0, 0, 0, magnification, magnification, () -> drawing.paint(pen));
      return image.getImageData();
    } finally {
      gc.dispose();
      image.dispose();
    }
  }

  static String svg(Viewport view, ChartTheme theme, Overlay drawing) {
    Image scratch = new Image(Display.getCurrent(), 1, 1);
    GC measurer = new GC(scratch);
    try {
      SvgSurface svg = new SvgSurface(view.width(), view.height());
      drawing.paint(new Pen(measurer, svg, view, theme));
      return svg.document();
    } finally {
      measurer.dispose();
      scratch.dispose();
    }
  }
}
