package org.towbar.drawing.map;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.towbar.model.Edge;
import org.towbar.model.EdgeKind;
import org.towbar.model.Layout;
import org.towbar.model.Node;
import org.towbar.model.NodeKind;
import org.towbar.model.Point;

/** Draws what is on the pavement: centre lines, stands, holding points, arrows and closures. */
final class MarkingPainter {
  private static final double CENTRE_LINES_FROM = 0.2;
  private static final double SYMBOLS_FROM = 0.24;
  private static final double JUNCTIONS_FROM = 0.6;
  private static final double ARROW_EVERY_PIXELS = 130;
  private static final int MOST_ON_AN_EDGE = 5000;
  private static final double[] ARROW = {0, 1, .8, -.8, 0, -.35, -.8, -.8};
  private static final double[] STAND = {0, .7, .75, -.8, -.75, -.8};
  private static final double[] DIAMOND = {0, 1, 1, 0, 0, -1, -1, 0};

  private final MapPen pen;
  private final AirportMap airport;
  private final Viewport viewport;
  private final double scale;

  MarkingPainter(MapPen pen, AirportMap airport) {
    this.pen = pen;
    this.airport = airport;
    viewport = pen.viewport();
    scale = viewport.pixelsPerMetre();
  }

  void paint(List<EdgeShape> visible) {
    if (scale >= CENTRE_LINES_FROM) {
      paintLines(visible);
    }
    paintHatching(visible, Edge::closed, Ink.CLOSED);
    paintHatching(visible, e -> !e.closed() && !e.closures().isEmpty(), Ink.CLOSED_AT_TIMES);
    paintStands();
    if (scale >= SYMBOLS_FROM) {
      paintArrows(visible);
      paintHoldingPoints();
    }
  }

  private void paintLines(List<EdgeShape> visible) {
    Shapes centreLines = pen.shapes();
    Shapes leadIns = pen.shapes();
    for (EdgeShape way : visible) {
      if (way.edge().kind() == EdgeKind.LEAD_IN) {
        leadIns.lineOn(way.line().points());
      } else if (way.edge().usable()) {
        centreLines.lineOn(way.line().points());
      }
    }
    double width = Math.max(0.9, Math.min(3, 0.6 + scale * 0.9));
    leadIns.strokeFlat(pen.colour(Ink.LEAD_IN), width * 0.8);
    centreLines.strokeFlat(pen.colour(Ink.CENTRE_LINE), width);
  }

  private void paintHatching(List<EdgeShape> visible, Predicate<Edge> closed, Ink ink) {
    Shapes hatching = pen.shapes();
    for (EdgeShape way : visible) {
      if (closed.test(way.edge())) {
        double width = way.edge().kind() == EdgeKind.LEAD_IN ? 8 : way.widthMetres();
        double half = Math.max(3, viewport.pixels(width) / 2);
        along(
            way,
            Math.max(5, half * 0.7),
            half * 1.5,
            (at, bearing) -> hatching.symbol(at, bearing, half, -1, -0.5, 1, 0.5));
      }
    }
    hatching.strokeFlat(pen.colour(ink), Math.max(1.4, Math.min(4, scale * 2)));
  }

  private void paintArrows(List<EdgeShape> visible) {
    Shapes arrows = pen.shapes();
    double size = Math.min(7, 3 + scale * 2.5);
    for (EdgeShape way : visible) {
      if (way.edge().oneWay() && viewport.pixels(way.lengthMetres()) >= size * 5) {
        along(
            way,
            ARROW_EVERY_PIXELS,
            size,
            (at, bearing) -> arrows.symbol(at, bearing, size, ARROW));
      }
    }
    arrows.fill(pen.colour(Ink.ARROW));
  }

  /** Visits evenly spaced places on an edge, as far as they come near the picture. */
  private void along(
      EdgeShape way, double everyPixels, double sizePixels, BiConsumer<Point, Double> visit) {
    long count = Math.max(1, Math.round(viewport.pixels(way.lengthMetres()) / everyPixels));
    count = Math.min(count, MOST_ON_AN_EDGE);
    for (long i = 0; i < count; i++) {
      double metres = way.lengthMetres() * (i + 0.5) / count;
      Point at = way.line().pointAt(metres);
      if (pen.shows(at, sizePixels + 4)) {
        visit.accept(at, way.bearingAt(metres));
      }
    }
  }

  private void paintStands() {
    Shapes heads = pen.shapes();
    double size = MapPainter.standPixels(viewport);
    for (AirportMap.Mark stand : airport.stands()) {
      if (pen.shows(stand.node().position(), size * 2)) {
        heads.symbol(stand.node().position(), stand.bearing(), size, STAND);
      }
    }
    heads.fill(pen.colour(Ink.STAND));
  }

  private void paintHoldingPoints() {
    Shapes bars = pen.shapes();
    double half = Math.max(4, viewport.pixels(EdgeShape.TAXIWAY_WIDTH_METRES / 2));
    for (AirportMap.Mark hold : airport.holdingPoints()) {
      Point at = hold.node().position();
      if (pen.shows(at, half * 2)) {
        bars.symbol(at, hold.bearing(), half, -1, 0.17, 1, 0.17);
        bars.symbol(at, hold.bearing(), half, -1, -0.17, 1, -0.17);
      }
    }
    bars.strokeFlat(pen.colour(Ink.RUNWAY_SIGN), Math.max(1.2, half * 0.16));
  }

  /** Shows an editor where edges meet, and any node that no edge would otherwise reveal. */
  void paintJunctions() {
    Shapes dots = pen.shapes();
    Layout layout = airport.layout();
    for (Node node : layout.nodes()) {
      if (node.kind() != NodeKind.STAND
          && pen.shows(node.position(), 5)
          && (scale >= JUNCTIONS_FROM || layout.edgesAt(node.id()).isEmpty())) {
        dots.symbol(node.position(), 0, Math.min(4, 2.2 + scale * 0.6), DIAMOND);
      }
    }
    dots.fill(pen.colour(Ink.PAPER)).outline(pen.colour(Ink.FAINT_TEXT), 0.8);
  }
}
