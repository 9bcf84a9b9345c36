package org.towbar.report.internal.export;

import com.github.weisj.jsvg.SVGDocument;
import com.github.weisj.jsvg.parser.LoaderContext;
import com.github.weisj.jsvg.parser.SVGLoader;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Turns SVG into PNG. No other class touches AWT, so it is loaded only when a PNG is asked for. */
final class Raster {
  /** Image pixels to each of the drawing's, which is sharp enough to print. */
  private static final int DENSITY = 2;

  private Raster() {}

  static void writePng(byte[] svg, OutputStream out) throws IOException {
    SVGDocument document =
        new SVGLoader().load(new ByteArrayInputStream(svg), null, LoaderContext.createDefault());
    if (document == null) {
      throw new IOException("The map could not be drawn");
    }
    BufferedImage image =
        new BufferedImage(
            DENSITY * (int) document.size().width,
            DENSITY * (int) document.size().height,
            BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    try {
      graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
      graphics.setRenderingHint(
          RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
      graphics.scale(DENSITY, DENSITY);
      document.render(null, graphics);
    } finally {
      graphics.dispose();
    }
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
      ImageIO.write(image, "png", stream);
    }
  }
}
