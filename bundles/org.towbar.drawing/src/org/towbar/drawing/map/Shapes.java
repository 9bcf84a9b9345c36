package org.towbar.drawing.map;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.towbar.drawing.Colour;
import org.towbar.drawing.LineStyle;
import org.towbar.drawing.Surface;
import org.towbar.model.Point;

/**
 * Lines and shapes that are collected and then drawn in one call, which is many times quicker than
 * one by one. Get one from {@link MapPen#shapes()}, and finish with a stroke or a fill.
 */
public final class Shapes {
  /** Bends closer together than this cannot be seen. */
  private static final float LEAST_STEP_PIXELS = 2.5f;

  private final Surface surface;
  private final Viewport viewport;
  private final List<float[]> runs = new ArrayList<>();

  Shapes(Surface surface, Viewport viewport) {
    this.surface = surface;
    this.viewport = viewport;
  }

  /** Adds a line, or the outline of an area, on the ground. */
  public Shapes line(List<Point> points) {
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
   * Adds a line to be stroked, as part of the last if it starts where that ends: ends are costly.
   */
  public Shapes lineOn(List<Point> points) {
    int count = runs.size();
    line(points);
    if (count > 0 && runs.size() > count) {
      float[] last = runs.get(count - 1);
      float[] next = runs.get(count);
      if (last[last.length - 2] == next[0] && last[last.length - 1] == next[1]) {
        float[] both = Arrays.copyOf(last, last.length + next.length - 2);
        System.arraycopy(next, 2, both, last.length, next.length - 2);
        runs.remove(count);
        runs.set(count - 1, both);
      }
    }
    return this;
  }

  /**
   * Adds a symbol that is turned to a bearing.
   *
   * @param unitPixels the size on screen of one unit of the shape
   * @param shape pairs of distances: to the right, and ahead
   */
  public Shapes symbol(Point at, double bearing, double unitPixels, double... shape) {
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
  public void stroke(Colour colour, double widthPixels) {
    stroke(colour, LineStyle.solid(widthPixels, LineStyle.Cap.ROUND));
  }

  /** Draws the lines with ends cut off square, which is the quickest way. */
  public void strokeFlat(Colour colour, double widthPixels) {
    stroke(colour, LineStyle.solid(widthPixels, LineStyle.Cap.BUTT));
  }

  public void strokeDashed(Colour colour, double widthPixels, double dashPixels, double gapPixels) {
    stroke(colour, LineStyle.dashed(widthPixels, dashPixels, gapPixels));
  }

  void stroke(Colour colour, LineStyle line) {
    if (!runs.isEmpty()) {
      surface.stroke(runs, false, colour, line);
    }
  }

  /** Draws the shapes' outlines, closed. */
  public void outline(Colour colour, double widthPixels) {
    if (!runs.isEmpty()) {
      surface.stroke(runs, true, colour, LineStyle.solid(widthPixels, LineStyle.Cap.BUTT));
    }
  }

  /** Fills the shapes, and returns them so that an outline can follow. */
  public Shapes fill(Colour colour) {
    if (!runs.isEmpty()) {
      surface.fill(runs, colour);
    }
    return this;
  }
}
