package org.towbar.drawing.map;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.towbar.model.Point;

class ViewportTest {
  private static final Point FAR = new Point(30_000_000.25, -6_600_000.5);

  @Test
  void isExactFarFromTheOrigin() {
    Viewport view = Viewport.centred(FAR, 20, 800, 600);
    assertEquals(402, view.x(FAR.plus(0.1, 0)), 1e-3);
    assertEquals(298, view.y(FAR.plus(0, 0.1)), 1e-3);
    assertEquals(0, view.toWorld(400, 300).distanceTo(FAR), 1e-6);
  }

  @Test
  void zoomKeepsThePlaceUnderTheCursorEvenAtItsLimit() {
    Viewport view = Viewport.centred(FAR, 1, 800, 600);
    Point under = view.toWorld(120, 480);
    for (double factor : new double[] {1.25, 1e6, 1e-9}) {
      assertEquals(0, view.zoomedAt(120, 480, factor).toWorld(120, 480).distanceTo(under), 1e-5);
    }
  }

  @Test
  void fittingShowsAllOfAnExtentOrASinglePoint() {
    Extent wide = new Extent(-4000, 100, 5000, 900);
    assertTrue(Viewport.fitting(wide, 800, 600).visible().contains(wide));
    assertTrue(Viewport.fitting(Extent.of(List.of(FAR)), 800, 600).visible().contains(FAR));
  }

  @Test
  void theScaleBarIsARoundDistance() {
    assertEquals(100, MapNotes.barMetres(Viewport.centred(FAR, 1, 800, 600)));
    assertEquals(2000, MapNotes.barMetres(Viewport.centred(FAR, 0.05, 800, 600)));
  }
}
