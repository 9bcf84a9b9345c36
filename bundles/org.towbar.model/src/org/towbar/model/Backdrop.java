package org.towbar.model;

/**
 * An image behind the layout.
 *
 * @param path the image file, absolute or relative to the scenario's file
 * @param topLeft where the image's first pixel lies
 * @param rotationDegrees how far the image is turned clockwise about that pixel
 * @param opacity from 0, invisible, to 1
 */
public record Backdrop(
    String path, Point topLeft, double metresPerPixel, double rotationDegrees, double opacity) {
  public Backdrop {
    Limits.requireRange("A backdrop's metres per pixel", metresPerPixel, 1e-4, 1e4);
    Limits.requireRange("A backdrop's rotation", rotationDegrees, -360, 360);
    Limits.requireRange("A backdrop's opacity", opacity, 0, 1);
  }
}
