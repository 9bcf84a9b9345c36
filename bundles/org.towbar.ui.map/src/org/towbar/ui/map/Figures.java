package org.towbar.ui.map;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Path;
import org.towbar.model.Point;

/**
 * Lines and shapes that are collected and then drawn in one call, which is many times quicker than
 * one by one. Get one from {@link Pen#figures()}, and finish with a stroke or a fill.
 */
public final class Figures {
  /** Bends closer together than this cannot be seen. */
  private static final float LEAST_STEP_PIXELS = 2.5f;

  private final GC gc;
  private final Viewport viewport;
  private final List<float[]> runs = new ArrayList<>();

  Figures(GC gc, Viewport viewport) {
    this.gc = gc;
    this.viewport = viewport;
  }

  /** Adds a line, or the outline of an area, on the ground. */
  public Figures line(List<Point> points) {
    float[] run = new float[points.size() * 2];
    int used = 0;
    for (int i = 0; i < points.size(); i++) {
      float x = viewport.x(points.get(i));
      float y = viewport.y(points.get(i));
      if (used == 0
          || i == points.size() - 1
          || Math.abs(x - run[used - 2]) + Math.abs(y - run[used - 1]) >= LEAST_STEP_PIXELS) {
        run[used++] = x;
        run[used++] = y;
      }
    }
    if (used > 0) {
      runs.add(Arrays.copyOf(run, used));
    }
    return this;
  }

  /**
   * Adds a symbol that is turned to a bearing.
   *
   * @param unitPixels the size on screen of one unit of the shape
   * @param shape pairs of distances: to the right, and ahead
   */
  public Figures symbol(Point at, double bearing, double unitPixels, double... shape) {
    double sine = Math.sin(Math.toRadians(bearing)) * unitPixels;
    double cosine = Math.cos(Math.toRadians(bearing)) * unitPixels;
    float[] run = new float[shape.length];
    for (int i = 0; i < shape.length; i += 2) {
      run[i] = (float) (viewport.x(at) + shape[i] * cosine + shape[i + 1] * sine);
      run[i + 1] = (float) (viewport.y(at) + shape[i] * sine - shape[i + 1] * cosine);
    }
    runs.add(run);
    return this;
  }

  /** Draws the lines with round ends and corners. */
  public void stroke(Color color, double widthPixels) {
    stroke(color, new LineAttributes((float) widthPixels, SWT.CAP_ROUND, SWT.JOIN_ROUND));
  }

  /** Draws the lines with ends cut off square, which is the quickest way. */
  public void strokeFlat(Color color, double widthPixels) {
    stroke(color, new LineAttributes((float) widthPixels, SWT.CAP_FLAT, SWT.JOIN_BEVEL));
  }

  public void strokeDashed(Color color, double widthPixels, double dashPixels, double gapPixels) {
    LineAttributes line = new LineAttributes((float) widthPixels, SWT.CAP_FLAT, SWT.JOIN_BEVEL);
    line.style = SWT.LINE_CUSTOM;
    line.dash = new float[] {(float) dashPixels, (float) gapPixels};
    stroke(color, line);
  }

  void stroke(Color color, LineAttributes line) {
    gc.setForeground(color);
    gc.setLineAttributes(line);
    trace(gc::drawPath, false);
  }

  /** Draws the shapes' outlines, closed. */
  public void outline(Color color, double widthPixels) {
    gc.setForeground(color);
    gc.setLineAttributes(new LineAttributes((float) widthPixels, SWT.CAP_FLAT, SWT.JOIN_BEVEL));
    trace(gc::drawPath, true);
  }

  /** Fills the shapes, and returns them so that an outline can follow. */
  public Figures fill(Color color) {
    gc.setBackground(color);
    gc.setFillRule(SWT.FILL_WINDING);
    trace(gc::fillPath, true);
    return this;
  }

  private void trace(Consumer<Path> draw, boolean closed) {
    if (runs.isEmpty()) {
      return;
    }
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
}
