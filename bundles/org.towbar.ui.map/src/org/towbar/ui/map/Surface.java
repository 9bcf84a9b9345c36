package org.towbar.ui.map;

import java.util.List;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Rectangle;

/** What a pen draws on: the screen, an image or an SVG file. All measures are pixels. */
interface Surface {
  /** Each run is the x and y of one point after another. */
  void stroke(List<float[]> runs, boolean closed, Color color, LineAttributes line);

  void fill(List<float[]> runs, Color color);

  void plate(Rectangle box, int cornerRadius, Color color);

  /** Writes one line of text, which is known to fill the box. */
  void text(String text, Rectangle box, Font font, Color color);

  /** Draws an image with its corner at the origin. */
  void image(Image image);

  void translucent(double opacity, Runnable drawing);

  /** Draws with the origin moved, the axes turned clockwise about it, and then stretched. */
  void placed(float x, float y, float degrees, float across, float down, Runnable drawing);
}
