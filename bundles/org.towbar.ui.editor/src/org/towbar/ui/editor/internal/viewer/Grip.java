package org.towbar.ui.editor.internal.viewer;

import java.util.ArrayList;
import java.util.List;
import org.towbar.drawing.Colour;
import org.towbar.drawing.map.EdgeShape;
import org.towbar.drawing.map.Ink;
import org.towbar.drawing.map.MapPen;
import org.towbar.drawing.map.Viewport;
import org.towbar.model.Edge;
import org.towbar.model.Point;

/**
 * A handle on the one selected edge.
 *
 * @param index the point of the edge's line that it moves, or that a new bend would become
 */
public record Grip(Edge edge, Kind kind, int index, Point position) {
  private static final double ROOM_PIXELS = 14;
  private static final double SHORTEST_BENDABLE_PIXELS = 48;

  /** What dragging it does. */
  public enum Kind {
    END,
    BEND,
    NEW_BEND
  }

  /** The handles that there is room for at a zoom. */
  static List<Grip> of(EdgeShape way, Viewport viewport) {
    List<Point> points = way.line().points();
    List<Grip> grips = new ArrayList<>();
    int last = points.size() - 1;
    grips.add(new Grip(way.edge(), Kind.END, 0, points.get(0)));
    grips.add(new Grip(way.edge(), Kind.END, last, points.get(last)));
    Point shown = points.get(0);
    for (int i = 1; i <= last; i++) {
      Point point = points.get(i);
      if (i < last && viewport.pixels(shown.distanceTo(point)) >= ROOM_PIXELS) {
        grips.add(new Grip(way.edge(), Kind.BEND, i, point));
        shown = point;
      }
      if (viewport.pixels(points.get(i - 1).distanceTo(point)) >= SHORTEST_BENDABLE_PIXELS) {
        grips.add(new Grip(way.edge(), Kind.NEW_BEND, i, points.get(i - 1).towards(point, 0.5)));
      }
    }
    return grips;
  }

  void paint(MapPen pen) {
    Colour ink = pen.colour(Ink.SELECTION);
    Colour paper = pen.colour(Ink.PAPER);
    switch (kind) {
      case END ->
          pen.shapes()
              .symbol(position, 0, 4.5, -1, -1, 1, -1, 1, 1, -1, 1)
              .fill(paper)
              .outline(ink, 1.5);
      case BEND -> pen.disc(position, 4.5, paper, ink);
      case NEW_BEND -> pen.disc(position, 3.5, ink, paper);
    }
  }
}
