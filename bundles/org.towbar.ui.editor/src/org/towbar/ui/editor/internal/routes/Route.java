package org.towbar.ui.editor.internal.routes;

import java.util.Arrays;
import java.util.List;
import org.towbar.drawing.map.Ink;
import org.towbar.drawing.map.MapPen;
import org.towbar.model.Figures;
import org.towbar.model.Network;
import org.towbar.model.Point;
import org.towbar.model.Polyline;
import org.towbar.model.Trajectory;
import org.towbar.model.TravelTimes;
import org.towbar.solver.Airfield;
import org.towbar.solver.Task;
import org.towbar.ui.map.MapCanvas;

/**
 * A route as it is drawn.
 *
 * @param path the line from start to end; empty if there is no route
 * @param blocked the edges that no other aircraft can use during the pushback
 */
record Route(String caption, List<Point> path, List<Polyline> blocked) {
  static final Route NONE = missing("");

  static Route missing(String reason) {
    return new Route(reason, List.of(), List.of());
  }

  /** The time in its caption leaves out the pushback's own duration. */
  static Route of(
      String title, Airfield airfield, Task task, Trajectory way, List<Polyline> blocked) {
    Network network = airfield.network();
    List<Point> path = network.points(way, way.steps());
    TravelTimes times =
        new TravelTimes(network, airfield.settings(), task.type(), task.aircraftType().size());
    String caption =
        "%s: %s, %s unimpeded"
            .formatted(
                title,
                Figures.metres(new Polyline(path).lengthMetres()),
                Figures.duration(Arrays.stream(times.stepsMs(way, 0)).sum()));
    return new Route(caption, path, blocked);
  }

  void paint(MapPen pen, MapCanvas map) {
    if (!path.isEmpty()) {
      BlockedEdges.paint(pen, blocked);
      RouteLine.paint(pen, path, pen.colour(Ink.ROUTE));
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
}
