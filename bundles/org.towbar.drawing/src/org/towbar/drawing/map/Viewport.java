package org.towbar.drawing.map;

import org.towbar.model.Limits;
import org.towbar.model.Point;

/**
 * The part of the ground that a picture shows, north up. Pixels count from its own corner, so they
 * stay small and exact however far the airport lies from the origin.
 *
 * @param westMetres where the left side lies, as {@code northMetres} is the top
 */
public record Viewport(
    double westMetres, double northMetres, double pixelsPerMetre, int width, int height) {
  private static final double FARTHEST = 0.002;
  private static final double CLOSEST = 30;
  private static final double CLOSEST_FIT = 2.5;
  private static final int MARGIN_PIXELS = 44;

  /** Shows all of the extent, with room around it for labels. */
  public static Viewport fitting(Extent extent, int width, int height) {
    double across = Math.max(width / 2.0, width - 2 * MARGIN_PIXELS);
    double down = Math.max(height / 2.0, height - 2 * MARGIN_PIXELS);
    double scale =
        Math.min(
            across / Math.max(1, extent.widthMetres()), down / Math.max(1, extent.heightMetres()));
    return centred(extent.centre(), Math.min(scale, CLOSEST_FIT), width, height);
  }

  public static Viewport centred(Point centre, double pixelsPerMetre, int width, int height) {
    double scale = allowed(pixelsPerMetre);
    return new Viewport(
        centre.x() - width / 2.0 / scale, centre.y() + height / 2.0 / scale, scale, width, height);
  }

  private static double allowed(double pixelsPerMetre) {
    return Math.max(FARTHEST, Math.min(CLOSEST, pixelsPerMetre));
  }

  /** The pixel column of a position. */
  public float x(Point point) {
    return (float) ((point.x() - westMetres) * pixelsPerMetre);
  }

  /** The pixel row of a position. */
  public float y(Point point) {
    return (float) ((northMetres - point.y()) * pixelsPerMetre);
  }

  /** The position under a pixel. */
  public Point toWorld(double x, double y) {
    return new Point(onEarth(westMetres + metres(x)), onEarth(northMetres - metres(y)));
  }

  private static double onEarth(double metres) {
    return Math.max(-Limits.COORDINATE_METRES, Math.min(Limits.COORDINATE_METRES, metres));
  }

  public double pixels(double metres) {
    return metres * pixelsPerMetre;
  }

  public double metres(double pixels) {
    return pixels / pixelsPerMetre;
  }

  public Point centre() {
    return toWorld(width / 2.0, height / 2.0);
  }

  public Extent visible() {
    return new Extent(
        westMetres, northMetres - metres(height), westMetres + metres(width), northMetres);
  }

  /** Zooms in by a factor above 1, or out, keeping what is under the pixel in place. */
  public Viewport zoomedAt(double x, double y, double factor) {
    double scale = allowed(pixelsPerMetre * factor);
    return new Viewport(
        westMetres + metres(x) - x / scale,
        northMetres - metres(y) + y / scale,
        scale,
        width,
        height);
  }

  /** Drags the picture right and down. */
  public Viewport panned(int right, int down) {
    return part(-right, -down, width, height);
  }

  /** The viewport of a rectangle of this one's pixels. */
  public Viewport part(int x, int y, int partWidth, int partHeight) {
    return new Viewport(
        westMetres + metres(x), northMetres - metres(y), pixelsPerMetre, partWidth, partHeight);
  }

  /** The same centre and scale in a picture of another size. */
  public Viewport resized(int newWidth, int newHeight) {
    return centred(centre(), pixelsPerMetre, newWidth, newHeight);
  }
}
