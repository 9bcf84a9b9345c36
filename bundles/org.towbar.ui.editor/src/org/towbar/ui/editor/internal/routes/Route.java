package org.towbar.ui.editor.internal.routes;

import java.util.ArrayList;
import java.util.List;
import org.towbar.drawing.map.Ink;
import org.towbar.drawing.map.MapPen;
import org.towbar.drawing.map.Shapes;
import org.towbar.drawing.map.Viewport;
import org.towbar.model.Figures;
import org.towbar.model.Network;
import org.towbar.model.Point;
import org.towbar.model.Polyline;
import org.towbar.model.Trajectory;
import org.towbar.ui.map.MapCanvas;

/**
 * A route as it is drawn.
 *
 * @param path the line from start to end; empty if there is no route
 * @param blocked the edges that no other aircraft can use during the pushback
 */
record Route(String caption, List<Point> path, List<Polyline> blocked) {
  static final Route NONE = missing("");

  private static final double ARROW_EVERY_PIXELS = 110;

  static Route missing(String reason) {
    return new Route(reason, List.of(), List.of());
  }

  static Route of(
      String title, Network network, Trajectory trajectory, List<Integer> blockedLinks) {
    List<Point> path = new ArrayList<>(List.of(network.vertex(trajectory.origin()).position()));
    long ms = 0;
    for (int step = 0; step < trajectory.steps(); step++) {
      List<Point> points = network.line(trajectory.link(step), trajectory.vertex(step)).points();
      path.addAll(points.subList(1, points.size()));
      ms += network.link(trajectory.link(step)).ms();
    }
    List<Polyline> blocked =
        blockedLinks.stream().map(link -> network.line(link, network.link(link).from())).toList();
    String caption =
        "%s: %s, %s unimpeded"
            .formatted(
                title, Figures.metres(new Polyline(path).lengthMetres()), Figures.duration(ms));
    return new Route(caption, path, blocked);
  }

  void paint(MapPen pen, MapCanvas map) {
    if (!path.isEmpty()) {
      paintLines(pen);
      map.paintSigns(pen);
    }
    if (!caption.isEmpty()) {
      pen.note(caption, 12, 30, pen.colour(path.isEmpty() ? Ink.CLOSED : Ink.ROUTE));
    }
    if (!blocked.isEmpty()) {
      pen.note(
          "Its pushback blocks " + Figures.count(blocked.size(), "edge"),
          12,
          51,
          pen.colour(Ink.BLOCKED));
    }
  }

  private void paintLines(MapPen pen) {
    Viewport viewport = pen.viewport();
    Shapes taken = pen.shapes();
    blocked.forEach(line -> taken.line(line.points()));
    pen.translucent(
        0.75,
        () ->
            taken.stroke(pen.colour(Ink.BLOCKED), Math.max(7, Math.min(18, viewport.pixels(12)))));
    Shapes route = pen.shapes().line(path);
    route.stroke(pen.colour(Ink.PAPER), 5.5);
    route.stroke(pen.colour(Ink.ROUTE), 3.5);
    Polyline line = new Polyline(path);
    double every = viewport.metres(ARROW_EVERY_PIXELS);
    double length = line.lengthMetres();
    Shapes arrows = pen.shapes();
    for (double along = every / 2; along < length; along += every) {
      Point at = line.pointAt(along);
      if (pen.shows(at, 10)) {
        arrows.symbol(
            at,
            line.pointAt(along - 1).bearingTo(line.pointAt(along + 1)),
            6.5,
            0,
            1,
            .9,
            -.8,
            -.9,
            -.8);
      }
    }
    arrows.fill(pen.colour(Ink.ROUTE)).outline(pen.colour(Ink.PAPER), 1);
    pen.disc(path.get(path.size() - 1), 5, pen.colour(Ink.ROUTE), pen.colour(Ink.PAPER));
  }
}
