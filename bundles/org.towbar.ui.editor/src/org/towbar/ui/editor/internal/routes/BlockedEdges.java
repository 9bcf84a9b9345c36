package org.towbar.ui.editor.internal.routes;

import java.util.List;
import java.util.stream.IntStream;
import org.towbar.drawing.map.Ink;
import org.towbar.drawing.map.MapPen;
import org.towbar.drawing.map.Shapes;
import org.towbar.model.Blocking;
import org.towbar.model.LinksAt;
import org.towbar.model.Network;
import org.towbar.model.Polyline;
import org.towbar.model.Trajectory;
import org.towbar.solver.Airfield;
import org.towbar.solver.Task;
import org.towbar.solver.movement.Occupancy;

/** Finds the lines to draw for what a pushback blocks. */
public final class BlockedEdges {
  private final Network network;
  private final Occupancy occupancy;
  private final LinksAt linksAt;

  public BlockedEdges(Airfield airfield, Blocking blocking) {
    network = airfield.network();
    occupancy = new Occupancy(airfield, blocking);
    linksAt = new LinksAt(network);
  }

  /** The links that nobody else can use at some time during the push with which a route begins. */
  public List<Polyline> byPush(Task task, Trajectory way) {
    return IntStream.range(0, way.pushbackSteps())
        .boxed()
        .flatMap(step -> occupancy.blockedLinks(task, way, step, linksAt).stream())
        .distinct()
        .map(link -> network.line(link, network.link(link).from()))
        .toList();
  }

  public static void paint(MapPen pen, List<Polyline> blocked) {
    Shapes taken = pen.shapes();
    blocked.forEach(line -> taken.line(line.points()));
    double width = Math.max(7, Math.min(18, pen.viewport().pixels(12)));
    pen.translucent(0.75, () -> taken.stroke(pen.colour(Ink.BLOCKED), width));
  }
}
