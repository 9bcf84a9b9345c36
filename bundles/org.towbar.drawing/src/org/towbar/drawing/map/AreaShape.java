package org.towbar.drawing.map;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.towbar.model.Area;
import org.towbar.model.Point;

/** An apron or a terminal, and where it lies. */
record AreaShape(Area area, Extent extent) {
  private static final int ROWS = 15;

  /** A stretch from west to east that lies inside the outline. */
  record Span(Point middle, double widthMetres) {}

  boolean contains(Point point) {
    return extent.contains(point) && area.contains(point);
  }

  /** Places for a name, the wide and central ones first. A bent pier's centre is outside it. */
  List<Span> spans() {
    List<Span> spans = new ArrayList<>();
    for (int row = 1; row <= ROWS; row++) {
      double y = extent.south() + extent.heightMetres() * row / (ROWS + 1);
      List<Double> xs = crossings(y);
      for (int i = 1; i < xs.size(); i += 2) {
        spans.add(
            new Span(new Point((xs.get(i - 1) + xs.get(i)) / 2, y), xs.get(i) - xs.get(i - 1)));
      }
    }
    spans.sort(
        Comparator.comparingDouble(
            span -> 0.4 * span.middle().distanceTo(extent.centre()) - span.widthMetres()));
    return spans;
  }

  /** Where the outline crosses a parallel, from west to east. */
  private List<Double> crossings(double y) {
    List<Point> outline = area.outline();
    List<Double> xs = new ArrayList<>();
    for (int i = 0; i < outline.size(); i++) {
      Point a = outline.get(i);
      Point b = outline.get((i + 1) % outline.size());
      if (a.y() > y != b.y() > y) {
        xs.add(a.x() + (b.x() - a.x()) * (y - a.y()) / (b.y() - a.y()));
      }
    }
    Collections.sort(xs);
    return xs;
  }
}
