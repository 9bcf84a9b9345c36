package org.towbar.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class GeometryTest {
  private static Polyline line(double... xy) {
    List<Point> points = new ArrayList<>();
    for (int i = 0; i < xy.length; i += 2) {
      points.add(new Point(xy[i], xy[i + 1]));
    }
    return new Polyline(points);
  }

  @Test
  void linesCrossAndTouchButParallelOnesDoNot() {
    Polyline level = line(0, 0, 10, 0);
    assertEquals(line(2, 0, 6, 0).points(), level.crossings(line(0, -2, 4, 2, 8, -2)));
    assertEquals(List.of(new Point(5, 0)), level.crossings(line(5, 0, 5, 5)));
    assertEquals(List.of(), level.crossings(line(5, 0, 15, 0)));
    assertEquals(List.of(), level.crossings(line(10, 0, 15, 0)));
  }

  @Test
  void measuresTheGapBetweenLines() {
    assertEquals(3, line(0, 0, 10, 0).distanceTo(line(0, 9, 5, 3, 10, 9)));
    assertEquals(0, line(0, 0, 10, 0).distanceTo(line(5, -1, 5, 1)));
  }

  @Test
  void theBayOfAnOutlineIsOutside() {
    Area area = new Area(Area.Kind.TERMINAL, "", line(0, 0, 10, 0, 10, 10, 5, 2, 0, 10).points());
    assertTrue(area.contains(new Point(1, 5)));
    assertFalse(area.contains(new Point(5, 5)));
  }

  @Test
  void theIndexFindsWhatAScanFindsInTheOrderAdded() {
    Random random = new Random(1);
    SpatialIndex<Point> index = new SpatialIndex<>();
    List<Point> points = new ArrayList<>();
    for (int i = 0; i < 500; i++) {
      Point point = new Point(random.nextDouble(-500, 500), random.nextDouble(-500, 500));
      points.add(point);
      index.add(point, List.of(point));
      if (i % 3 == 0) {
        Point gone = points.remove(random.nextInt(points.size()));
        index.remove(gone, List.of(gone));
      }
      List<Point> near =
          points.stream()
              .filter(
                  one ->
                      Math.max(Math.abs(one.x() - point.x()), Math.abs(one.y() - point.y())) <= 90)
              .toList();
      assertEquals(near, index.near(List.of(point), 90));
    }
  }
}
