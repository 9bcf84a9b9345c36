package org.towbar.ui.editor.internal.procedures;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.towbar.checks.design.RouteTrial;
import org.towbar.drawing.Box;
import org.towbar.drawing.Colour;
import org.towbar.drawing.Hue;
import org.towbar.drawing.map.Ink;
import org.towbar.drawing.map.MapPen;
import org.towbar.drawing.map.Overlay;
import org.towbar.drawing.map.Shapes;
import org.towbar.model.Edge;
import org.towbar.model.Point;
import org.towbar.model.Polyline;
import org.towbar.model.PreferredDirection;
import org.towbar.model.StandardRoute;
import org.towbar.model.TaxiProcedures;
import org.towbar.ui.editor.internal.routes.BlockedEdges;
import org.towbar.ui.editor.internal.routes.RouteLine;
import org.towbar.ui.editor.internal.viewer.Draggable;
import org.towbar.ui.editor.internal.viewer.MapViewer;
import org.towbar.ui.map.MapCanvas;
import org.towbar.ui.workspace.Scenarios;

/** Draws preferred directions, the picked standard routes, and the selected stand's pushbacks. */
public final class ProcedureOverlay implements Overlay {
  private static final double HANDLE_PIXELS = 9;
  private static final double CHEVRON_EVERY_PIXELS = 45;
  private static final double[] CHEVRON = {0, 1, 1, -.3, 1, -1, 0, .1, -1, -1, -1, -.3};

  private final MapViewer viewer;
  private final Scenarios scenarios;
  private final PushbackEditor pushbacks;
  private final Flows flows;

  private ProcedureOverlay(
      MapViewer viewer, Scenarios scenarios, PushbackEditor pushbacks, Flows flows) {
    this.viewer = viewer;
    this.scenarios = scenarios;
    this.pushbacks = pushbacks;
    this.flows = flows;
  }

  /** Puts it on a map, whose stop points can then be dragged. */
  public static void install(
      MapViewer viewer, Scenarios scenarios, PushbackEditor pushbacks, Flows flows) {
    ProcedureOverlay overlay = new ProcedureOverlay(viewer, scenarios, pushbacks, flows);
    MapCanvas map = viewer.map();
    map.addOverlay(overlay);
    viewer.findDraggablesBy(overlay::stopAt);
    pushbacks.changed().listen(map, map::redraw);
    flows.changed().listen(map, map::redraw);
    viewer.open().changed().listen(map, map::redraw);
  }

  private boolean isActive() {
    return scenarios.active().equals(Optional.of(viewer.open()));
  }

  /** From far out the stop points would hide their stand and each other. */
  private List<PushbackShape> shapes() {
    return isActive() && viewer.isCloseUp()
        ? pushbacks.shown().map(StandPushbacks::shapes).orElse(List.of())
        : List.of();
  }

  private Optional<Draggable> stopAt(Point at) {
    List<PushbackShape> shapes = shapes();
    double reachMetres = viewer.map().viewport().metres(HANDLE_PIXELS);
    return IntStream.range(0, shapes.size())
        .boxed()
        .filter(index -> shapes.get(index).isPushed())
        .filter(index -> shapes.get(index).path().end().distanceTo(at) <= reachMetres)
        .min(Comparator.comparing(index -> index != pushbacks.picked()))
        .map(pushbacks::stopOf);
  }

  @Override
  public void paint(MapPen pen) {
    TaxiProcedures procedures = viewer.open().scenario().operations().procedures();
    paintDirections(pen, isActive() ? flows.shownOf(procedures) : procedures.directions());
    flows.pickedRoutes().stream()
        .filter(route -> isActive() && procedures.routes().contains(route))
        .forEach(route -> paintRoute(pen, route));
    if (!shapes().isEmpty()) {
      pushbacks.shown().ifPresent(stand -> paintPushbacks(pen, stand));
    }
  }

  private void paintDirections(MapPen pen, List<PreferredDirection> directions) {
    Shapes chevrons = pen.shapes();
    double everyMetres = pen.viewport().metres(CHEVRON_EVERY_PIXELS);
    // Short edges share their chevrons: the distance to the next is carried from edge to edge.
    double along = everyMetres / 2;
    for (PreferredDirection direction : directions) {
      Optional<Edge> edge = viewer.layout().findEdge(direction.edgeId());
      if (edge.isPresent()) {
        Polyline drawn = viewer.map().airport().way(edge.get()).line();
        Polyline line = direction.forwards() ? drawn : drawn.reversed();
        double length = line.lengthMetres();
        for (; along < length; along += everyMetres) {
          Point at = line.pointAt(along);
          if (pen.shows(at, 10)) {
            double bearing = line.pointAt(along - 1).bearingTo(line.pointAt(along + 1));
            chevrons.symbol(at, bearing, viewer.isCloseUp() ? 7 : 5, CHEVRON);
          }
        }
        along -= length;
      }
    }
    chevrons.outline(pen.colour(Ink.PAPER), 2);
    chevrons.fill(Hue.BLUE.in(pen.palette()));
  }

  private void paintRoute(MapPen pen, StandardRoute route) {
    Colour ink = Hue.PINK.in(pen.palette());
    flows
        .trialOf(route)
        .map(RouteTrial::path)
        .filter(path -> !path.isEmpty())
        .ifPresent(path -> RouteLine.paint(pen, path, ink));
    for (int index = 0; index < route.viaNodeIds().size(); index++) {
      int number = index + 1;
      viewer
          .layout()
          .findNode(route.viaNodeIds().get(index))
          .ifPresent(via -> number(pen, number, via.position(), ink));
    }
  }

  private void paintPushbacks(MapPen pen, StandPushbacks stand) {
    Colour ink = pen.colour(Ink.SELECTION);
    List<PushbackShape> shapes = stand.shapes();
    int picked = pushbacks.picked();
    if (picked != PushbackEditor.NONE) {
      PushbackShape shape = shapes.get(picked);
      BlockedEdges.paint(pen, shape.blocked());
      Point standing = shape.isPushed() ? shape.path().end() : shape.path().start();
      pen.translucent(
          0.6, () -> pen.aircraft(standing, shape.facing(), stand.code().limitMetres(), ink));
    }
    Shapes paths = pen.shapes();
    shapes.forEach(shape -> paths.line(shape.path().points()));
    paths.strokeDashed(ink, 2, 6, 4);
    for (int index = 0; index < shapes.size(); index++) {
      PushbackShape shape = shapes.get(index);
      if (shape.isPushed()) {
        boolean admitted = shape.procedure().admits(stand.code());
        number(pen, index + 1, shape.path().end(), admitted ? ink : pen.colour(Ink.FAINT_TEXT));
      }
    }
  }

  private static void number(MapPen pen, int number, Point at, Colour plate) {
    pen.disc(at, HANDLE_PIXELS + 1, plate, pen.colour(Ink.PAPER));
    String text = Integer.toString(number);
    Box size = pen.textBounds(text, 0, 0);
    pen.text(
        text,
        Math.round(pen.viewport().x(at) - size.width() / 2f),
        Math.round(pen.viewport().y(at) - size.height() / 2f),
        pen.colour(Ink.PAPER));
  }
}
