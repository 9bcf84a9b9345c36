package org.towbar.ui.map;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Display;
import org.towbar.drawing.Surface;
import org.towbar.drawing.SvgSurface;

/**
 * An image with copies at a half, a quarter and so on of its size. Shrinking a large scan while
 * drawing it would take longer than all the rest of the airport.
 */
final class ImagePyramid {
  private static final int SMALLEST_SIDE = 400;

  /** Graphics systems refuse images that are much larger. */
  private static final int LARGEST_SIDE = 16_000;

  /** A copy is never shrunk further than this, beyond which smoothing becomes costly. */
  private static final double LEAST_SCALE = 0.76;

  private final List<ImageData> levels = new ArrayList<>();
  private final Map<ImageData, Image> images = new HashMap<>();
  private final int width;
  private final int height;

  /** This takes a while, and may be done on any thread. */
  ImagePyramid(ImageData full) {
    width = full.width;
    height = full.height;
    for (ImageData level = full; ; level = halved(level)) {
      int side = Math.max(level.width, level.height);
      if (side <= LARGEST_SIDE) {
        levels.add(level);
      }
      if (side < 2 * SMALLEST_SIDE) {
        return;
      }
    }
  }

  int width() {
    return width;
  }

  int height() {
    return height;
  }

  /** Draws the image at the origin, as large as the full one, for a surface at this scale. */
  void paint(Surface surface, double scale) {
    ImageData chosen =
        levels.stream()
            .filter(level -> scale * width / level.width >= LEAST_SCALE)
            .findFirst()
            .orElse(levels.get(levels.size() - 1));

    surface.placed(
        0,
        0,
        0,
        (float) width / chosen.width,
        (float) height / chosen.height,
        () -> draw(surface, chosen));
  }

  private void draw(Surface surface, ImageData level) {
    if (surface instanceof GcSurface screen) {
      screen
          .gc()
          .drawImage(
              images.computeIfAbsent(level, data -> new Image(Display.getCurrent(), data)), 0, 0);
    } else if (surface instanceof SvgSurface svg) {
      ImageLoader loader = new ImageLoader();
      loader.data = new ImageData[] {level};
      ByteArrayOutputStream png = new ByteArrayOutputStream();
      loader.save(png, SWT.IMAGE_PNG);
      svg.image(png.toByteArray(), level.width, level.height);
    }
  }

  void dispose() {
    images.values().forEach(Image::dispose);
    images.clear();
  }

  /** Each pixel is the mean of four, weighted by their opacity. */
  private static ImageData halved(ImageData source) {
    int columns = (source.width + 1) / 2;
    ImageData half =
        new ImageData(
            columns, (source.height + 1) / 2, 24, new PaletteData(0xff0000, 0xff00, 0xff));
    int[] pixels = new int[source.width];
    for (int y = 0; y < half.height; y++) {
      int[][] sums = new int[4][columns];
      for (int line = 0; line < 2; line++) {
        int row = Math.min(2 * y + line, source.height - 1);
        source.getPixels(0, row, source.width, pixels, 0);
        for (int i = 0; i < 2 * columns; i++) {
          int x = Math.min(i, source.width - 1);
          RGB rgb = source.palette.getRGB(pixels[x]);
          int alpha =
              pixels[x] == source.transparentPixel && pixels[x] != -1 ? 0 : source.getAlpha(x, row);
          sums[0][i / 2] += alpha;
          sums[1][i / 2] += alpha * rgb.red;
          sums[2][i / 2] += alpha * rgb.green;
          sums[3][i / 2] += alpha * rgb.blue;
        }
      }
      for (int x = 0; x < columns; x++) {
        int weight = Math.max(1, sums[0][x]);
        half.setPixel(
            x, y, sums[1][x] / weight << 16 | sums[2][x] / weight << 8 | sums[3][x] / weight);
        half.setAlpha(x, y, sums[0][x] / 4);
      }
    }
    return half;
  }
}
