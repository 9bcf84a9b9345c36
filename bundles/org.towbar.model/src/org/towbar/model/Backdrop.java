package org.towbar.model;

/**
 * An image behind the layout.
 *
 * @param path the image file, absolute or relative to the scenario's file
 * @param topLeft where the image's first pixel lies
 * @param rotationDegrees how far the image is turned clockwise about that pixel
 * @param opacity from 0, invisible, to 1
 * @param stretch a pixel's height over its width, which is not 1 in a picture laid out in degrees
 */
public record Backdrop(
    String path,
    Point topLeft,
    double metresPerPixel,
    double rotationDegrees,
    double opacity,
    double stretch) {
  public Backdrop {
    Limits.requireRange("A backdrop's stretch", stretch, 0.01, 100);
    Limits.requireRange("A backdrop's metres per pixel", metresPerPixel, 1e-4, 1e4);
    Limits.requireRange("A backdrop's rotation", rotationDegrees, -360, 360);
    Limits.requireRange("A backdrop's opacity", opacity, 0, 1);
  }

  /** A backdrop of square pixels. */
  public Backdrop(
      String path, Point topLeft, double metresPerPixel, double rotationDegrees, double opacity) {
    this(path, topLeft, metresPerPixel, rotationDegrees, opacity, 1);
  }

  public Backdrop withOpacity(double value) {
    return new Backdrop(path, topLeft, metresPerPixel, rotationDegrees, value, stretch);
  }
}
