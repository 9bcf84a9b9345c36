package org.towbar.ui.map;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.RGB;
import org.junit.jupiter.api.Test;
import org.towbar.drawing.Box;
import org.towbar.drawing.Colour;
import org.towbar.drawing.Palette;
import org.towbar.drawing.Surface;
import org.towbar.drawing.map.Overlay;
import org.towbar.drawing.map.Viewport;
import org.towbar.ui.testing.Ui;

class ImagePyramidTest {
  private static final RGB BLACK = new RGB(0, 0, 0);
  private static final RGB WHITE = new RGB(255, 255, 255);

  /** Draws a scan of fine stripes, whose left half is transparent, at a tenth of its size. */
  @Test
  void aShrunkenScanIsSmoothAndKeepsItsTransparency() {
    ImageData scan =
        new ImageData(3001, 1001, 8, new PaletteData(BLACK, WHITE, new RGB(255, 0, 0)));
    scan.transparentPixel = 2;
    for (int y = 0; y < scan.height; y++) {
      for (int x = 0; x < scan.width; x++) {
        scan.setPixel(x, y, x < 1500 ? 2 : x % 2);
      }
    }
    ImagePyramid pyramid = new ImagePyramid(scan);
    Overlay drawing =
        pen -> {
          Surface surface = pen.surface();
          surface.plate(new Box(0, 0, 320, 100), 0, new Colour(0xffffff));
          surface.placed(0, 0, 0, 0.1f, 0.1f, () -> pyramid.paint(surface, 0.1));
          pyramid.dispose();
        };
    ImageData shown =
        Ui.get(() -> GcSurface.picture(new Viewport(0, 0, 1, 320, 100), Palette.LIGHT, 1, drawing));
    assertEquals(WHITE, shown.palette.getRGB(shown.getPixel(70, 50)));
    assertEquals(127, shown.palette.getRGB(shown.getPixel(290, 50)).red, 2);
    assertEquals(WHITE, shown.palette.getRGB(shown.getPixel(310, 50)));
  }
}
