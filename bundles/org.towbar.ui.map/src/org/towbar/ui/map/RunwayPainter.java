package org.towbar.ui.map;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.towbar.model.EdgeKind;
import org.towbar.model.Point;
import org.towbar.model.RunwayEnd;

/** Draws runways as dark strips, with more of their paint the closer they are. */
final class RunwayPainter {
  private static final double THINNEST_PIXELS = 5;
  private static final double PAINT_FROM_PIXELS = 13;
  private static final double NUMBERS_FROM_PIXELS = 22;
  private static final double SHORTEST_PAINTED_METRES = 400;

  private final Pen pen;
  private final Chart chart;
  private final Viewport viewport;

  RunwayPainter(Pen pen, Chart chart) {
    this.pen = pen;
    this.chart = chart;
    viewport = pen.viewport();
  }

  void paintPavement(List<Way> visible) {
    Map<Double, Shapes> byWidth = new TreeMap<>();
    for (Way way : visible) {
      if (way.edge().kind() == EdgeKind.RUNWAY
          && chart.strips().stream()
              .noneMatch(strip -> strip.plain() && strip.edgeIds().contains(way.edge().id()))) {
        byWidth.computeIfAbsent(way.widthMetres(), key -> pen.shapes()).line(way.line().points());
      }
    }
    for (Strip strip : chart.strips()) {
      if (strip.plain()) {
        // A runway that is known by a single node still needs a length to be seen.
        Point end = strip.lengthMetres() > 0 ? strip.end() : strip.end().plus(1, 0);
        byWidth
            .computeIfAbsent(strip.widthMetres(), key -> pen.shapes())
            .line(List.of(strip.start(), end));
      }
    }
    byWidth.forEach((metres, lines) -> pave(lines, metres, Ink.RUNWAY_EDGE, 2));
    byWidth.forEach((metres, lines) -> pave(lines, metres, Ink.RUNWAY, 0));
  }

  private void pave(Shapes lines, double widthMetres, Ink ink, double extraPixels) {
    double pixels = Math.max(THINNEST_PIXELS, viewport.pixels(widthMetres)) + extraPixels;
    lines.stroke(
        pen.color(ink), new LineAttributes((float) pixels, SWT.CAP_SQUARE, SWT.JOIN_ROUND));
  }

  void paintMarkings() {
    for (Strip strip : chart.strips()) {
      if (strip.lengthMetres() >= SHORTEST_PAINTED_METRES) {
        paintCentreLine(strip);
        if (viewport.pixels(strip.widthMetres()) >= PAINT_FROM_PIXELS) {
          strip.runway().ends().forEach(end -> paintThreshold(strip, end));
        }
      }
    }
  }

  private void paintCentreLine(Strip strip) {
    double clear = 115 / strip.lengthMetres();
    double dash = Math.max(6, viewport.pixels(30));
    pen.shapes()
        .line(
            List.of(
                strip.start().towards(strip.end(), clear),
                strip.end().towards(strip.start(), clear)))
        .strokeDashed(
            pen.color(Ink.RUNWAY_PAINT), Math.max(0.8, viewport.pixels(1.2)), dash, dash * 0.7);
  }

  private void paintThreshold(Strip strip, RunwayEnd end) {
    if (!pen.shows(end.threshold(), viewport.pixels(500))) {
      return;
    }
    double bearing = strip.bearingFrom(end);
    double half = strip.widthMetres() / 2;
    Shapes paint = pen.shapes();
    for (int side = -1; side <= 1; side += 2) {
      for (double key = 0.14; key < 0.85; key += 0.2) {
        block(paint, end, bearing, side * half * key, side * half * (key + 0.11), 4, 38);
      }
      if (strip.lengthMetres() > 1200) {
        block(paint, end, bearing, side * half * 0.38, side * half * 0.7, 350, 400);
      }
    }
    paint.fill(pen.color(Ink.RUNWAY_PAINT));
    if (viewport.pixels(strip.widthMetres()) >= NUMBERS_FROM_PIXELS) {
      paintNumber(strip, end, bearing);
    }
  }

  private void block(
      Shapes paint, RunwayEnd end, double bearing, double left, double right, int near, int far) {
    double[] corners = {left, near, right, near, right, far, left, far};
    paint.symbol(end.threshold(), bearing, viewport.pixelsPerMetre(), corners);
  }

  private void paintNumber(Strip strip, RunwayEnd end, double bearing) {
    GC gc = pen.gc();
    Font font = pen.lettering().large();
    Lettering.Size size = pen.lettering().size(gc, end.name(), font);
    double across = viewport.pixels(strip.widthMetres() * 0.75) / size.width();
    double along = viewport.pixels(44) / size.height();
    Color paint = pen.color(Ink.RUNWAY_PAINT);
    int ahead = (int) Math.round(viewport.pixels(72) / along);
    pen.surface()
        .placed(
            viewport.x(end.threshold()),
            viewport.y(end.threshold()),
            (float) bearing,
            (float) Math.min(across, along),
            (float) along,
            () ->
                pen.write(end.name(), -size.width() / 2, -size.height() / 2 - ahead, font, paint));
  }
}
