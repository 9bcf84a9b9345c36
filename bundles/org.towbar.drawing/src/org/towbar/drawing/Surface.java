package org.towbar.drawing;

import java.util.List;

/** What maps and charts are drawn on: the window, an image or an SVG file. Measures are pixels. */
public interface Surface {
  /** Each run is the x and y of one point after another. */
  void stroke(List<float[]> runs, boolean closed, Colour colour, LineStyle style);

  void fill(List<float[]> runs, Colour colour);

  /** Fills a rectangle. */
  void plate(Box box, int cornerRadius, Colour colour);

  /** The room that one line of text takes, with its corner at the origin. */
  Box measure(String text, Typeface face);

  /** Writes one line of text, with its top left corner at a pixel. */
  void text(String text, int x, int y, Typeface face, Colour colour);

  void translucent(double opacity, Runnable drawing);

  /** Draws only what lies inside a box. */
  void clipped(Box box, Runnable drawing);

  /** Draws with the origin moved, the axes turned clockwise about it, and then stretched. */
  void placed(float x, float y, float degrees, float across, float down, Runnable drawing);
}
