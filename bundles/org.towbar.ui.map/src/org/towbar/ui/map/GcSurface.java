package org.towbar.ui.map;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.widgets.Display;
import org.towbar.drawing.Box;
import org.towbar.drawing.Colour;
import org.towbar.drawing.LineStyle;
import org.towbar.drawing.Palette;
import org.towbar.drawing.Surface;
import org.towbar.drawing.Typeface;
import org.towbar.drawing.map.MapPen;
import org.towbar.drawing.map.Overlay;
import org.towbar.drawing.map.Viewport;

/** Draws with SWT. */
public record GcSurface(GC gc) implements Surface {
  public GcSurface {
    gc.setAntialias(SWT.ON);
  }

  /** SWT's form of a colour, which needs no disposing. */
  public static Color color(Colour colour) {
    return new Color(colour.red(), colour.green(), colour.blue());
  }

  /** Makes a picture off the screen, with so many pixels for each one of the drawing. */
  static ImageData picture(Viewport view, Palette palette, int magnification, Overlay drawing) {
    Image image =
        new Image(
            Display.getCurrent(), view.width() * magnification, view.height() * magnification);
    GC gc = new GC(image);
    try {
      Surface surface = new GcSurface(gc);
      surface.placed(
          0,
          0,
          0,
          magnification,
          magnification,
          () -> drawing.paint(new MapPen(surface, view, palette)));
      return image.getImageData();
    } finally {
      gc.dispose();
      image.dispose();
    }
  }

  @Override
  public void stroke(List<float[]> runs, boolean closed, Colour colour, LineStyle style) {
    int cap =
        switch (style.cap()) {
          case BUTT -> SWT.CAP_FLAT;
          case ROUND -> SWT.CAP_ROUND;
          case SQUARE -> SWT.CAP_SQUARE;
        };
    LineAttributes line =
        new LineAttributes(
            (float) style.width(), cap, cap == SWT.CAP_FLAT ? SWT.JOIN_BEVEL : SWT.JOIN_ROUND);
    if (style.dash() > 0) {
      line.style = SWT.LINE_CUSTOM;
      line.dash = new float[] {(float) style.dash(), (float) style.gap()};
    }
    gc.setForeground(color(colour));
    gc.setLineAttributes(line);
    trace(runs, closed, gc::drawPath);
  }

  @Override
  public void fill(List<float[]> runs, Colour colour) {
    gc.setBackground(color(colour));
    gc.setFillRule(SWT.FILL_WINDING);
    trace(runs, true, gc::fillPath);
  }

  private void trace(List<float[]> runs, boolean closed, Consumer<Path> draw) {
    Path path = new Path(gc.getDevice());
    try {
      for (float[] run : runs) {
        path.moveTo(run[0], run[1]);
        for (int i = 2; i < run.length; i += 2) {
          path.lineTo(run[i], run[i + 1]);
        }
        if (closed) {
          path.close();
        }
      }
      draw.accept(path);
    } finally {
      path.dispose();
    }
  }

  @Override
  public void plate(Box box, int cornerRadius, Colour colour) {
    gc.setBackground(color(colour));
    if (cornerRadius == 0) {
      gc.fillRectangle(box.x(), box.y(), box.width(), box.height());
    } else {
      gc.fillRoundRectangle(
          box.x(), box.y(), box.width(), box.height(), 2 * cornerRadius, 2 * cornerRadius);
    }
  }

  @Override
  public Box measure(String text, Typeface face) {
    return Fonts.current().measure(gc, text, face);
  }

  @Override
  public void text(String text, int x, int y, Typeface face, Colour colour) {
    gc.setFont(Fonts.current().font(face));
    gc.setForeground(color(colour));
    gc.drawString(text, x, y, true);
  }

  @Override
  public void clipped(Box box, Runnable drawing) {
    Rectangle before = gc.getClipping();
    gc.setClipping(before.intersection(new Rectangle(box.x(), box.y(), box.width(), box.height())));
    drawing.run();
    gc.setClipping(before);
  }

  @Override
  public void translucent(double opacity, Runnable drawing) {
    int before = gc.getAlpha();
    gc.setAlpha((int) Math.round(before * opacity));
    drawing.run();
    gc.setAlpha(before);
  }

  @Override
  public void placed(float x, float y, float degrees, float across, float down, Runnable drawing) {
    Transform before = new Transform(gc.getDevice());
    Transform during = new Transform(gc.getDevice());
    try {
      gc.getTransform(before);
      gc.getTransform(during);
      during.translate(x, y);
      during.rotate(degrees);
      during.scale(across, down);
      gc.setTransform(during);
      drawing.run();
      gc.setTransform(before);
    } finally {
      before.dispose();
      during.dispose();
    }
  }
}
