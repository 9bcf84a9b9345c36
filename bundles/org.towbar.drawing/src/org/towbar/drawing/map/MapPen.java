package org.towbar.drawing.map;

import java.util.Arrays;
import java.util.List;
import org.towbar.drawing.Box;
import org.towbar.drawing.Colour;
import org.towbar.drawing.Palette;
import org.towbar.drawing.Surface;
import org.towbar.drawing.Typeface;
import org.towbar.model.Point;

/** Draws on a map: positions are on the ground, and sizes are on the screen unless named metres. */
public final class MapPen {
  /** Half an airliner seen from above, nose first, in wingspans to the right and ahead. */
  private static final double[] HALF_AIRCRAFT = {
    0, .52, .035, .48, .055, .39, .055, .14, .5, -.11, .5, -.17, .17, -.07, .055, -.07, .045, -.36,
    .19, -.47, .19, -.52, 0, -.48
  };

  private static final double[] AIRCRAFT = mirrored(HALF_AIRCRAFT);
  private static final double[] DISC = circle(16);
  private static final int TAG_PADDING = 4;

  private final Surface surface;
  private final Viewport viewport;
  private final Palette palette;

  public MapPen(Surface surface, Viewport viewport, Palette palette) {
    this.surface = surface;
    this.viewport = viewport;
    this.palette = palette;
  }

  /** The outline of an aircraft, as {@link Shapes#symbol} takes it, with a wingspan of 1. */
  public static double[] aircraftShape() {
    return AIRCRAFT.clone();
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

  /** For drawing in pixels, as a legend does. */
  public Surface surface() {
    return surface;
  }

  public Viewport viewport() {
    return viewport;
  }

  public Palette palette() {
    return palette;
  }

  public Colour colour(Ink ink) {
    return ink.in(palette);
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

  public void line(List<Point> points, Colour colour, double widthPixels) {
    shapes().line(points).stroke(colour, widthPixels);
  }

  public void disc(Point centre, double radiusPixels, Colour fill, Colour rim) {
    shapes().symbol(centre, 0, radiusPixels, DISC).fill(fill).outline(rim, 1.5);
  }

  public void ring(Point centre, double radiusPixels, Colour colour, double widthPixels) {
    shapes().symbol(centre, 0, radiusPixels, DISC).outline(colour, widthPixels);
  }

  /** An aircraft to scale about its centre, but never too small to be seen. */
  public void aircraft(Point centre, double heading, double spanMetres, Colour fill) {
    double spanPixels = Math.max(13, viewport.pixels(spanMetres));
    Shapes shape = shapes().symbol(centre, heading, spanPixels, AIRCRAFT);
    shape.outline(colour(Ink.PAPER), 2);
    shape.fill(fill);
  }

  /** The pixels that {@link #tag} would cover, for callers that keep tags apart. */
  public Box tagBounds(String text, double centreX, double centreY) {
    Box size = surface.measure(text, Typeface.SMALL_BOLD);
    int width = size.width() + 2 * TAG_PADDING;
    int height = size.height() + 2;
    return new Box(
        (int) Math.round(centreX) - width / 2,
        (int) Math.round(centreY) - height / 2,
        width,
        height);
  }

  /** One line of bold text on a plate, centred on a pixel. */
  public void tag(String text, double centreX, double centreY, Colour letters, Colour plate) {
    Box box = tagBounds(text, centreX, centreY);
    surface.plate(box, 3, plate);
    surface.text(text, box.x() + TAG_PADDING, box.y() + 1, Typeface.SMALL_BOLD, letters);
  }

  /** One line of small text, with its top left corner at a pixel. */
  public void text(String text, int x, int y, Colour letters) {
    surface.text(text, x, y, Typeface.SMALL, letters);
  }

  /** The pixels that {@link #text} would cover. */
  public Box textBounds(String text, int x, int y) {
    Box size = surface.measure(text, Typeface.SMALL);
    return new Box(x, y, size.width(), size.height());
  }

  /** Small text on a pale patch, so that it can be read over anything. */
  public void note(String text, int x, int y, Colour letters) {
    if (text.isEmpty()) {
      return;
    }
    Box patch = textBounds(text, x, y).grown(4, 2);
    translucent(0.85, () -> surface.plate(patch, 3, colour(Ink.GROUND)));
    text(text, x, y, letters);
  }

  /** Fades what has been drawn, so that its yellows and reds do not compete with results. */
  public void fade() {
    translucent(
        0.3,
        () ->
            surface.plate(
                new Box(0, 0, viewport.width(), viewport.height()), 0, colour(Ink.GROUND)));
  }
}
