package org.towbar.ui.map;

import java.util.Arrays;
import java.util.List;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.towbar.model.Point;

/** Draws on a map: positions are on the ground, and sizes are on the screen unless named metres. */
public final class Pen {
  /** Half an airliner seen from above, nose first, in wingspans to the right and ahead. */
  private static final double[] HALF_AIRCRAFT = {
    0, .52, .035, .48, .055, .39, .055, .14, .5, -.11, .5, -.17, .17, -.07, .055, -.07, .045, -.36,
    .19, -.47, .19, -.52, 0, -.48
  };

  private static final double[] AIRCRAFT = mirrored(HALF_AIRCRAFT);
  private static final double[] DISC = circle(16);
  private static final int TAG_PADDING = 4;

  private final GC gc;
  private final Surface surface;
  private final Viewport viewport;
  private final ChartTheme theme;
  private final Lettering lettering = Lettering.current();

  public Pen(GC gc, Viewport viewport, ChartTheme theme) {
    this(gc, new GcSurface(gc), viewport, theme);
  }

  /** Measures text with the GC, and draws on the surface. */
  Pen(GC gc, Surface surface, Viewport viewport, ChartTheme theme) {
    this.gc = gc;
    this.surface = surface;
    this.viewport = viewport;
    this.theme = theme;
  }

  private static double[] mirrored(double[] half) {
    double[] whole = Arrays.copyOf(half, half.length * 2);
    for (int i = 0; i < half.length; i += 2) {
      whole[whole.length - 2 - i] = -half[i];
      whole[whole.length - 1 - i] = half[i + 1];
    }
    return whole;
  }

  private static double[] circle(int corners) {
    double[] shape = new double[corners * 2];
    for (int i = 0; i < corners; i++) {
      shape[2 * i] = Math.sin(2 * Math.PI * i / corners);
      shape[2 * i + 1] = Math.cos(2 * Math.PI * i / corners);
    }
    return shape;
  }

  /** For what the pen cannot draw, such as a legend. Leave no transform or clipping on it. */
  public GC gc() {
    return gc;
  }

  public Viewport viewport() {
    return viewport;
  }

  public ChartTheme theme() {
    return theme;
  }

  public Color color(Ink ink) {
    return ink.in(theme);
  }

  /** Whether anything within so many pixels of the position is in the picture. */
  public boolean shows(Point point, double marginPixels) {
    return viewport.visible().grown(viewport.metres(marginPixels)).contains(point);
  }

  /** Starts a batch of lines or shapes of one colour. */
  public Shapes shapes() {
    return new Shapes(surface, viewport);
  }

  /** Draws with an opacity from 0 to 1. */
  public void translucent(double opacity, Runnable drawing) {
    surface.translucent(opacity, drawing);
  }

  public void line(List<Point> points, Color color, double widthPixels) {
    shapes().line(points).stroke(color, widthPixels);
  }

  public void disc(Point centre, double radiusPixels, Color fill, Color rim) {
    shapes().symbol(centre, 0, radiusPixels, DISC).fill(fill).outline(rim, 1.5);
  }

  public void ring(Point centre, double radiusPixels, Color color, double widthPixels) {
    shapes().symbol(centre, 0, radiusPixels, DISC).outline(color, widthPixels);
  }

  /** An aircraft to scale about its centre, but never too small to be seen. */
  public void aircraft(Point centre, double heading, double spanMetres, Color fill) {
    double spanPixels = Math.max(13, viewport.pixels(spanMetres));
    Shapes shape = shapes().symbol(centre, heading, spanPixels, AIRCRAFT);
    shape.outline(color(Ink.PAPER), 2);
    shape.fill(fill);
  }

  /** The pixels that {@link #tag} would cover, for callers that keep tags apart. */
  public Rectangle tagBounds(String text, double centreX, double centreY) {
    Lettering.Size size = lettering.size(gc, text, lettering.bold());
    int width = size.width() + 2 * TAG_PADDING;
    int height = size.height() + 2;
    return new Rectangle(
        (int) Math.round(centreX) - width / 2,
        (int) Math.round(centreY) - height / 2,
        width,
        height);
  }

  /** One line of bold text on a plate, centred on a pixel. */
  public void tag(String text, double centreX, double centreY, Color letters, Color plate) {
    Rectangle box = tagBounds(text, centreX, centreY);
    surface.plate(box, 3, plate);
    write(text, box.x + TAG_PADDING, box.y + 1, lettering.bold(), letters);
  }

  /** One line of small text, with its top left corner at a pixel. */
  public void text(String text, int x, int y, Color letters) {
    write(text, x, y, lettering.plain(), letters);
  }

  /** The pixels that {@link #text} would cover. */
  public Rectangle textBounds(String text, int x, int y) {
    Lettering.Size size = lettering.size(gc, text, lettering.plain());
    return new Rectangle(x, y, size.width(), size.height());
  }

  /** Small text on a pale patch, so that it can be read over anything. */
  public void note(String text, int x, int y, Color letters) {
    Rectangle box = textBounds(text, x, y);
    Rectangle patch = new Rectangle(x - 4, y - 2, box.width + 8, box.height + 4);
    translucent(0.85, () -> surface.plate(patch, 3, color(Ink.GROUND)));
    text(text, x, y, letters);
  }

  void write(String text, int x, int y, Font font, Color letters) {
    Lettering.Size size = lettering.size(gc, text, font);
    surface.text(text, new Rectangle(x, y, size.width(), size.height()), font, letters);
  }

  Lettering lettering() {
    return lettering;
  }

  Surface surface() {
    return surface;
  }
}
