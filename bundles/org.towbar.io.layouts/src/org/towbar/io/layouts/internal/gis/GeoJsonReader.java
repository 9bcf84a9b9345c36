package org.towbar.io.layouts.internal.gis;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;
import org.towbar.io.BadInputException;
import org.towbar.io.Input;
import org.towbar.io.layouts.internal.crs.CoordinateSystem;
import org.towbar.io.layouts.internal.entities.Entity;
import org.towbar.io.layouts.internal.entities.EntityForm;
import org.towbar.io.layouts.internal.entities.EntitySink;
import org.towbar.io.layouts.internal.survey.Json;
import org.towbar.io.layouts.internal.survey.JsonStream;
import org.towbar.solver.Progress;

/** Reads a GeoJSON feature collection as one layer, whatever its properties. */
public final class GeoJsonReader {
  private GeoJsonReader() {}

  public static void read(Input input, EntitySink sink) throws IOException {
    String layer = input.baseName();
    Json rest =
        JsonStream.read(
            input,
            "features",
            feature -> add(feature.get("geometry"), layer, feature.get("properties").texts(), sink),
            Progress.NONE);
    // The standard has dropped this member, but GIS programs still write it.
    sink.useCrs(
        rest.get("crs")
            .get("properties")
            .get("name")
            .text()
            .replaceFirst(".*CRS:?84$", CoordinateSystem.WGS_84));
  }

  private static void add(
      Json geometry, String layer, Map<String, String> attributes, EntitySink sink)
      throws BadInputException {
    for (Json member : geometry.get("geometries").items()) {
      add(member, layer, attributes, sink);
    }
    String type = geometry.get("type").text();
    Json coordinates = geometry.get("coordinates");
    for (Json part : type.startsWith("Multi") ? coordinates.items() : List.of(coordinates)) {
      if (part.items().isEmpty()) {
        continue;
      }
      if (type.endsWith("Point")) {
        sink.add(Entity.of(layer, EntityForm.POINT, List.of(point(part)), attributes));
      } else if (type.endsWith("LineString")) {
        sink.add(Entity.of(layer, EntityForm.LINE, line(part), attributes));
      } else if (type.endsWith("Polygon")) {
        sink.add(
            new Entity(
                layer,
                EntityForm.POLYGON,
                part.items().stream().map(GeoJsonReader::line).toList(),
                attributes,
                0));
      }
    }
  }

  private static List<Coordinate> line(Json positions) {
    return positions.items().stream().map(GeoJsonReader::point).toList();
  }

  private static Coordinate point(Json position) {
    try {
      return new Coordinate(
          Double.parseDouble(position.get(0).text()), Double.parseDouble(position.get(1).text()));
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException("A position must be two numbers, [x, y]", e);
    }
  }
}
