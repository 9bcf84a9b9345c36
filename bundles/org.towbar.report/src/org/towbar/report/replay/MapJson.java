package org.towbar.report.replay;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import org.towbar.drawing.Box;
import org.towbar.drawing.LegendKey;
import org.towbar.drawing.Palette;
import org.towbar.drawing.SvgSurface;
import org.towbar.drawing.map.AirportMap;
import org.towbar.drawing.map.Extent;
import org.towbar.drawing.map.MapPainter;
import org.towbar.drawing.map.MapPen;
import org.towbar.drawing.map.Viewport;
import org.towbar.model.Layout;
import org.towbar.report.pictures.LayoutChanges;

/** Writes an airport as the map painter draws it at several scales, each with its own labels. */
final class MapJson {
  private static final int SMALLEST_PIXELS = 480;
  private static final int MARGIN_PIXELS = 80;
  private static final int MOST_SCALES = 9;
  private static final double SCALE_STEP = 1.7;

  /** From this many pixels to the metre the map has all its labels, and need only be magnified. */
  private static final double FULL_DETAIL = 1.2;

  private MapJson() {}

  static void write(JsonGenerator json, Layout layout, LayoutChanges changes) throws IOException {
    AirportMap airport = AirportMap.of(layout, "");
    Extent extent = airport.extent();
    json.writeStartObject();
    json.writeFieldName("extent");
    json.writeArray(
        new double[] {extent.west(), extent.south(), extent.east(), extent.north()}, 0, 4);
    json.writeArrayFieldStart("changes");
    for (LegendKey key : changes.keys(Palette.LIGHT)) {
      json.writeStartObject();
      json.writeStringField("label", key.label());
      json.writeStringField("colour", key.colour().toString());
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeArrayFieldStart("levels");
    double scale = Viewport.fitting(extent, SMALLEST_PIXELS, SMALLEST_PIXELS).pixelsPerMetre();
    for (int level = 0;
        level < MOST_SCALES && (level < 2 || scale < FULL_DETAIL * SCALE_STEP);
        level++) {
      writeLevel(
          json,
          airport,
          changes,
          Viewport.centred(
              extent.centre(),
              scale,
              (int) (extent.widthMetres() * scale) + 2 * MARGIN_PIXELS,
              (int) (extent.heightMetres() * scale) + 2 * MARGIN_PIXELS));
      scale *= SCALE_STEP;
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private static void writeLevel(
      JsonGenerator json, AirportMap airport, LayoutChanges changes, Viewport view)
      throws IOException {
    SvgSurface svg = new SvgSurface(view.width(), view.height(), "Map of the airport");
    MapPen pen = new MapPen(svg, view, Palette.LIGHT);
    MapPainter painter = new MapPainter(airport);
    painter.paint(pen);
    pen.fade();
    pen.translucent(0.6, () -> changes.paintLines(pen));
    json.writeStartObject();
    json.writeNumberField("scale", view.pixelsPerMetre());
    json.writeNumberField("west", view.westMetres());
    json.writeNumberField("north", view.northMetres());
    json.writeStringField("svg", svg.document());
    json.writeArrayFieldStart("signs");
    for (Box sign : painter.signs(view)) {
      json.writeArray(new int[] {sign.x(), sign.y(), sign.width(), sign.height()}, 0, 4);
    }
    json.writeEndArray();
    json.writeEndObject();
  }
}
