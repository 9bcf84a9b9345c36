package org.towbar.ui.map;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.LineAttributes;
import org.towbar.model.Area;
import org.towbar.model.EdgeKind;

/** Draws the surfaces: aprons, terminals and taxiways. */
final class PavementPainter {
  private static final double THINNEST_PIXELS = 1.6;
  private static final double DISTANT_PIXELS = 4;

  private final Pen pen;
  private final Chart chart;
  private final Viewport viewport;

  PavementPainter(Pen pen, Chart chart) {
    this.pen = pen;
    this.chart = chart;
    viewport = pen.viewport();
  }

  void paint(List<Way> visible) {
    paintAreas(Area.Kind.APRON, shape -> shape.fill(pen.color(Ink.APRON)));
    paintStandPads(visible);
    paintTaxiways(visible);
    paintAreas(
        Area.Kind.TERMINAL,
        shape -> shape.fill(pen.color(Ink.TERMINAL)).outline(pen.color(Ink.TERMINAL_EDGE), 1));
  }

  private void paintAreas(Area.Kind kind, Consumer<Figures> draw) {
    Extent visible = viewport.visible().grown(viewport.metres(2));
    for (Chart.Patch patch : chart.patches()) {
      if (patch.area().kind() == kind && patch.extent().intersects(visible)) {
        draw.accept(pen.figures().line(patch.area().outline()));
      }
    }
  }

  /** Paves the stands, so that a layout without apron outlines still has aprons. */
  private void paintStandPads(List<Way> visible) {
    Figures pads = pen.figures();
    for (Way way : visible) {
      if (way.edge().kind() == EdgeKind.LEAD_IN) {
        pads.line(way.line().points());
      }
    }
    double width = viewport.pixels(Math.min(60, chart.standSpacingMetres() * 1.15));
    pads.stroke(
        pen.color(Ink.APRON), new LineAttributes((float) width, SWT.CAP_SQUARE, SWT.JOIN_BEVEL));
  }

  private void paintTaxiways(List<Way> visible) {
    Map<Double, Figures> byWidth = new TreeMap<>();
    for (Way way : visible) {
      EdgeKind kind = way.edge().kind();
      if (kind == EdgeKind.TAXIWAY || kind == EdgeKind.APRON) {
        byWidth.computeIfAbsent(way.widthMetres(), key -> pen.figures()).line(way.line().points());
      }
    }
    boolean distant = viewport.pixels(Way.TAXIWAY_WIDTH_METRES) < DISTANT_PIXELS;
    byWidth.forEach(
        (metres, lines) -> {
          double pixels = Math.max(THINNEST_PIXELS, viewport.pixels(metres));
          if (distant) {
            lines.strokeFlat(pen.color(Ink.DISTANT_PAVEMENT), pixels);
          } else {
            lines.stroke(pen.color(Ink.PAVEMENT), pixels);
          }
        });
  }
}
