package org.towbar.drawing.map;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.towbar.drawing.Box;
import org.towbar.drawing.Colour;
import org.towbar.drawing.LineStyle;
import org.towbar.drawing.Typeface;
import org.towbar.model.EdgeKind;
import org.towbar.model.Point;
import org.towbar.model.RunwayEnd;

/** Draws runways as dark strips, with more of their paint the closer they are. */
final class RunwayPainter {
  private static final double THINNEST_PIXELS = 5;
  private static final double PAINT_FROM_PIXELS = 13;
  private static final double NUMBERS_FROM_PIXELS = 22;
  private static final double SHORTEST_PAINTED_METRES = 400;

  private final MapPen pen;
  private final AirportMap airport;
  private final Viewport viewport;

  RunwayPainter(MapPen pen, AirportMap airport) {
    this.pen = pen;
    this.airport = airport;
    viewport = pen.viewport();
  }

  void paintPavement(List<EdgeShape> visible) {
    Map<Double, Shapes> byWidth = new TreeMap<>();
    for (EdgeShape way : visible) {
      if (way.edge().kind() == EdgeKind.RUNWAY
          && airport.strips().stream()
              .noneMatch(strip -> strip.plain() && strip.edgeIds().contains(way.edge().id()))) {
        byWidth.computeIfAbsent(way.widthMetres(), key -> pen.shapes()).line(way.line().points());
      }
    }
    for (RunwayStrip strip : airport.strips()) {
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
    lines.stroke(pen.colour(ink), LineStyle.solid(pixels, LineStyle.Cap.SQUARE));
  }

  void paintMarkings() {
    for (RunwayStrip strip : airport.strips()) {
      if (strip.lengthMetres() >= SHORTEST_PAINTED_METRES) {
        paintCentreLine(strip);
        if (viewport.pixels(strip.widthMetres()) >= PAINT_FROM_PIXELS) {
          strip.runway().ends().forEach(end -> paintThreshold(strip, end));
        }
      }
    }
  }

  private void paintCentreLine(RunwayStrip strip) {
    double clear = 115 / strip.lengthMetres();
    double dash = Math.max(6, viewport.pixels(30));
    pen.shapes()
        .line(
            List.of(
                strip.start().towards(strip.end(), clear),
                strip.end().towards(strip.start(), clear)))
        .strokeDashed(
            pen.colour(Ink.RUNWAY_PAINT), Math.max(0.8, viewport.pixels(1.2)), dash, dash * 0.7);
  }

  private void paintThreshold(RunwayStrip strip, RunwayEnd end) {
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
    paint.fill(pen.colour(Ink.RUNWAY_PAINT));
    if (viewport.pixels(strip.widthMetres()) >= NUMBERS_FROM_PIXELS) {
      paintNumber(strip, end, bearing);
    }
  }

  private void block(
      Shapes paint, RunwayEnd end, double bearing, double left, double right, int near, int far) {
    double[] corners = {left, near, right, near, right, far, left, far};
    paint.symbol(end.threshold(), bearing, viewport.pixelsPerMetre(), corners);
  }

  private void paintNumber(RunwayStrip strip, RunwayEnd end, double bearing) {
    Box size = pen.surface().measure(end.name(), Typeface.RUNWAY);
    double across = viewport.pixels(strip.widthMetres() * 0.75) / size.width();
    double along = viewport.pixels(44) / size.height();
    Colour paint = pen.colour(Ink.RUNWAY_PAINT);
    int ahead = (int) Math.round(viewport.pixels(72) / along);
    pen.surface()
        .placed(
            viewport.x(end.threshold()),
            viewport.y(end.threshold()),
            (float) bearing,
            (float) Math.min(across, along),
            (float) along,
            () ->
                pen.surface()
                    .text(
                        end.name(),
                        -size.width() / 2,
                        -size.height() / 2 - ahead,
                        Typeface.RUNWAY,
                        paint));
  }
}
