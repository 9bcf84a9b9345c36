package org.towbar.ui.editor.internal.routes;

import java.util.List;
import org.towbar.drawing.Colour;
import org.towbar.drawing.map.Ink;
import org.towbar.drawing.map.MapPen;
import org.towbar.drawing.map.Shapes;
import org.towbar.model.Point;
import org.towbar.model.Polyline;

/** Draws a route as a line with arrows, and a dot at its end. */
public final class RouteLine {
  private static final double ARROW_EVERY_PIXELS = 110;
  private static final double[] ARROW = {0, 1, .9, -.8, -.9, -.8};

  private RouteLine() {}

  public static void paint(MapPen pen, List<Point> path, Colour ink) {
    Colour paper = pen.colour(Ink.PAPER);
    Shapes route = pen.shapes().line(path);
    route.stroke(paper, 5.5);
    route.stroke(ink, 3.5);
    Polyline line = new Polyline(path);
    double every = pen.viewport().metres(ARROW_EVERY_PIXELS);
    double length = line.lengthMetres();
    Shapes arrows = pen.shapes();
    for (double along = every / 2; along < length; along += every) {
      Point at = line.pointAt(along);
      if (pen.shows(at, 10)) {
        arrows.symbol(at, line.pointAt(along - 1).bearingTo(line.pointAt(along + 1)), 6.5, ARROW);
      }
    }
    arrows.fill(ink).outline(paper, 1);
    pen.disc(line.end(), 5, ink, paper);
  }
}
