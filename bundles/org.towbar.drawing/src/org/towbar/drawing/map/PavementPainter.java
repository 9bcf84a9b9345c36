package org.towbar.drawing.map;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.towbar.model.Area;
import org.towbar.model.EdgeKind;
import org.towbar.model.Node;
import org.towbar.model.NodeKind;

/** Draws the surfaces: aprons, terminals and taxiways. */
final class PavementPainter {
  private static final double THINNEST_PIXELS = 1.6;
  private static final double DISTANT_PIXELS = 4.6;
  private static final double PAD_WIDTH_METRES = 74;
  private static final double PAD_BEYOND_METRES = 24;

  private final MapPen pen;
  private final AirportMap airport;
  private final Viewport viewport;

  PavementPainter(MapPen pen, AirportMap airport) {
    this.pen = pen;
    this.airport = airport;
    viewport = pen.viewport();
  }

  void paint(List<EdgeShape> visible) {
    // The outline hides the hairline between two aprons that touch.
    paintAreas(
        Area.Kind.APRON,
        shape -> shape.fill(pen.colour(Ink.APRON)).outline(pen.colour(Ink.APRON), 1));
    paintStandPads();
    paintTaxiways(visible);
    paintAreas(
        Area.Kind.TERMINAL,
        shape -> shape.fill(pen.colour(Ink.TERMINAL)).outline(pen.colour(Ink.TERMINAL_EDGE), 1));
  }

  private void paintAreas(Area.Kind kind, Consumer<Shapes> draw) {
    Extent visible = viewport.visible().grown(viewport.metres(2));
    for (AreaShape patch : airport.patches()) {
      if (patch.area().kind() == kind && patch.extent().intersects(visible)) {
        draw.accept(pen.shapes().line(patch.area().outline()));
      }
    }
  }

  /** Paves the stands, so that a layout without apron outlines still has aprons. */
  private void paintStandPads() {
    Extent near = viewport.visible().grown(PAD_WIDTH_METRES);
    Shapes pads = pen.shapes();
    double half = PAD_WIDTH_METRES / 2;
    for (EdgeShape way : airport.bareLeadIns()) {
      if (way.extent().intersects(near)) {
        Node from = airport.layout().node(way.edge().from());
        Node to = airport.layout().node(way.edge().to());
        double back = from.kind() == NodeKind.STAND ? -PAD_BEYOND_METRES : 0;
        double ahead =
            from.position().distanceTo(to.position())
                + (to.kind() == NodeKind.STAND ? PAD_BEYOND_METRES : 0);
        double[] corners = {-half, back, half, back, half, ahead, -half, ahead};
        pads.symbol(
            from.position(),
            from.position().bearingTo(to.position()),
            viewport.pixelsPerMetre(),
            corners);
      }
    }
    pads.fill(pen.colour(Ink.APRON));
  }

  private void paintTaxiways(List<EdgeShape> visible) {
    Map<Double, Shapes> byWidth = new TreeMap<>();
    for (EdgeShape way : visible) {
      EdgeKind kind = way.edge().kind();
      if (kind == EdgeKind.TAXIWAY || kind == EdgeKind.APRON) {
        byWidth.computeIfAbsent(way.widthMetres(), key -> pen.shapes()).lineOn(way.line().points());
      }
    }
    boolean distant = viewport.pixels(EdgeShape.TAXIWAY_WIDTH_METRES) < DISTANT_PIXELS;
    byWidth.forEach(
        (metres, lines) -> {
          double pixels = Math.max(THINNEST_PIXELS, viewport.pixels(metres));
          if (distant) {
            lines.strokeFlat(pen.colour(Ink.DISTANT_PAVEMENT), pixels);
          } else {
            lines.stroke(pen.colour(Ink.PAVEMENT), pixels);
          }
        });
  }
}
