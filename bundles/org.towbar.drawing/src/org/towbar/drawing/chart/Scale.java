package org.towbar.drawing.chart;

/** A linear map from values to pixels. The pixels may run backwards, as on a vertical axis. */
public record Scale(double least, double most, int fromPixel, int toPixel) {
  /** Far beyond any screen, and well within what every platform's graphics can draw. */
  private static final int FARTHEST_PIXEL = 30_000;

  public int pixel(double value) {
    double share = most == least ? 0.5 : (value - least) / (most - least);
    double pixel = fromPixel + share * (toPixel - fromPixel);
    return (int) Math.round(Math.max(-FARTHEST_PIXEL, Math.min(FARTHEST_PIXEL, pixel)));
  }

  public double value(int pixel) {
    return least
        + (most - least) * (pixel - fromPixel) / (toPixel == fromPixel ? 1 : toPixel - fromPixel);
  }
}
