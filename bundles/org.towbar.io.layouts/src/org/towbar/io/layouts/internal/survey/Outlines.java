package org.towbar.io.layouts.internal.survey;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.towbar.model.Point;
import org.towbar.model.Polyline;

/** Makes the outlines of areas. */
public final class Outlines {
  private Outlines() {}

  /**
   * One outline for a shape with holes, as an {@link Area} needs: it runs out to each hole and back
   * along a cut of no width. Holes that lie outside the shape are ignored.
   */
  public static List<Point> withHoles(List<Point> outer, List<List<Point>> holes) {
    List<Point> outline = open(outer);
    for (List<Point> given : holes) {
      List<Point> hole = open(given);
      if (hole.size() < 3 || !Polyline.around(outer).encloses(hole.get(0))) {
        continue;
      }
      if ((twiceArea(hole) > 0) == (twiceArea(outer) > 0)) {
        Collections.reverse(hole);
      }
      Collections.rotate(hole, -nearest(hole, outline.get(nearest(outline, hole.get(0)))));
      int at = nearest(outline, hole.get(0));
      hole.add(hole.get(0));
      hole.add(outline.get(at));
      outline.addAll(at + 1, hole);
    }
    return outline;
  }

  private static List<Point> open(List<Point> ring) {
    boolean closed = ring.size() > 1 && ring.get(0).equals(ring.get(ring.size() - 1));
    return new ArrayList<>(closed ? ring.subList(1, ring.size()) : ring);
  }

  private static int nearest(List<Point> points, Point to) {
    int best = 0;
    for (int i = 1; i < points.size(); i++) {
      if (points.get(i).distanceTo(to) < points.get(best).distanceTo(to)) {
        best = i;
      }
    }
    return best;
  }

  private static double twiceArea(List<Point> ring) {
    double sum = 0;
    for (int i = 0; i < ring.size(); i++) {
      Point next = ring.get((i + 1) % ring.size());
      sum += ring.get(i).x() * next.y() - next.x() * ring.get(i).y();
    }
    return sum;
  }
}
