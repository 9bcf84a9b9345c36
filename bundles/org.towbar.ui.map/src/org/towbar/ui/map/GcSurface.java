package org.towbar.ui.map;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.Transform;

/** Draws with SWT. */
record GcSurface(GC gc) implements Surface {
  GcSurface {
    gc.setAntialias(SWT.ON);
  }

  @Override
  public void stroke(List<float[]> runs, boolean closed, Color color, LineAttributes line) {
    gc.setForeground(color);
    gc.setLineAttributes(line);
    trace(runs, closed, gc::drawPath);
  }

  @Override
  public void fill(List<float[]> runs, Color color) {
    gc.setBackground(color);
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
  public void plate(Rectangle box, int cornerRadius, Color color) {
    gc.setBackground(color);
    if (cornerRadius == 0) {
      gc.fillRectangle(box);
    } else {
      gc.fillRoundRectangle(
          box.x, box.y, box.width, box.height, 2 * cornerRadius, 2 * cornerRadius);
    }
  }

  @Override
  public void text(String text, Rectangle box, Font font, Color color) {
    gc.setFont(font);
    gc.setForeground(color);
    gc.drawString(text, box.x, box.y, true);
  }

  @Override
  public void image(Image image) {
    gc.drawImage(image, 0, 0);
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
