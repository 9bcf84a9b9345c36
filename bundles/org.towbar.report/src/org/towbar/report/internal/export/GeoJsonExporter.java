package org.towbar.report.internal.export;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.towbar.analysis.Analysis;
import org.towbar.analysis.FlightDelay;
import org.towbar.analysis.Movements;
import org.towbar.analysis.Part;
import org.towbar.analysis.table.Csv;
import org.towbar.io.Exporter;
import org.towbar.model.Clock;
import org.towbar.model.GeoPoint;
import org.towbar.model.Keywords;
import org.towbar.model.Network;
import org.towbar.model.Plan;
import org.towbar.model.PlannedFlight;
import org.towbar.model.Point;
import org.towbar.model.Trajectory;

/** Each route as a line in longitude and latitude, for a GIS. */
@Component(service = Exporter.class)
public final class GeoJsonExporter extends NamedExporter {
  /** About a centimetre. */
  private static final int DECIMALS = 7;

  public GeoJsonExporter() {
    super("Routes (GeoJSON)", "geojson");
  }

  @Override
  public void write(Plan plan, OutputStream out) throws IOException {
    GeoPoint origin =
        plan.layout()
            .origin()
            .orElseThrow(
                () ->
                    new IOException(
                        "GeoJSON needs longitudes and latitudes, but this layout has no geographic origin; export the map as SVG or PNG instead"));
    Analysis analysis = Analysis.of(plan);
    try (JsonGenerator json = new JsonFactory().createGenerator(out)) {
      json.writeStartObject();
      json.writeStringField("type", "FeatureCollection");
      json.writeStringField("name", plan.name());
      json.writeStringField("attribution", plan.credit());
      json.writeArrayFieldStart("features");
      for (FlightDelay delay : analysis.flights()) {
        json.writeStartObject();
        json.writeStringField("type", "Feature");
        properties(json, analysis, delay);
        geometry(json, plan.network(), delay.flight().trajectory(), origin);
        json.writeEndObject();
        json.writeRaw('\n');
      }
      json.writeEndArray();
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }

  private static void properties(JsonGenerator json, Analysis analysis, FlightDelay delay)
      throws IOException {
    PlannedFlight flight = delay.flight();
    json.writeObjectFieldStart("properties");
    json.writeStringField("flight", flight.id());
    json.writeStringField("type", Keywords.of(flight.type()));
    json.writeStringField("aircraft", flight.aircraft());
    json.writeStringField("stand", Movements.stand(analysis.plan(), flight));
    json.writeStringField("runway", flight.runway());
    json.writeStringField("ready", Clock.format(flight.readyMs()));
    json.writeStringField("at_destination", Clock.format(flight.trajectory().endMs()));
    json.writeNumberField("delay_s", Csv.seconds(delay.delayMs()));
    for (Part part : Part.values()) {
      json.writeNumberField(Keywords.of(part) + "_s", Csv.seconds(delay.parts().ms(part)));
    }
    json.writeStringField("explanation", analysis.sentence(delay.index()));
    json.writeEndObject();
  }

  private static void geometry(
      JsonGenerator json, Network network, Trajectory path, GeoPoint origin) throws IOException {
    List<GeoPoint> places = new ArrayList<>();
    for (int step = 0; step < path.steps(); step++) {
      List<Point> points = network.line(path.link(step), path.vertex(step)).points();
      points
          .subList(step == 0 ? 0 : 1, points.size())
          .forEach(point -> places.add(origin.unproject(point)));
    }
    List<List<GeoPoint>> parts = cutAtAntimeridian(places);
    json.writeObjectFieldStart("geometry");
    json.writeStringField("type", parts.size() == 1 ? "LineString" : "MultiLineString");
    json.writeFieldName("coordinates");
    if (parts.size() == 1) {
      line(json, places);
    } else {
      json.writeStartArray();
      for (List<GeoPoint> part : parts) {
        line(json, part);
      }
      json.writeEndArray();
    }
    json.writeEndObject();
  }

  /** Uncut, a GIS would draw the step from 180 east to 180 west the long way round the Earth. */
  private static List<List<GeoPoint>> cutAtAntimeridian(List<GeoPoint> places) {
    List<List<GeoPoint>> parts = new ArrayList<>(List.of(new ArrayList<>()));
    for (int i = 0; i < places.size(); i++) {
      GeoPoint from = places.get(Math.max(0, i - 1));
      GeoPoint to = places.get(i);
      if (Math.abs(to.longitude() - from.longitude()) > 180) {
        double edge = Math.copySign(180, from.longitude());
        double east = to.longitude() + 2 * edge - from.longitude();
        double latitude =
            from.latitude()
                + (east == 0
                    ? 0
                    : (to.latitude() - from.latitude()) * (edge - from.longitude()) / east);
        parts.get(parts.size() - 1).add(new GeoPoint(latitude, edge));
        parts.add(new ArrayList<>(List.of(new GeoPoint(latitude, -edge))));
      }
      parts.get(parts.size() - 1).add(to);
    }
    return parts;
  }

  private static void line(JsonGenerator json, List<GeoPoint> places) throws IOException {
    json.writeStartArray();
    for (GeoPoint place : places) {
      json.writeStartArray();
      json.writeNumber(degrees(place.longitude()));
      json.writeNumber(degrees(place.latitude()));
      json.writeEndArray();
    }
    json.writeEndArray();
  }

  private static BigDecimal degrees(double value) {
    return BigDecimal.valueOf(Math.round(value * Math.pow(10, DECIMALS)), DECIMALS);
  }
}
