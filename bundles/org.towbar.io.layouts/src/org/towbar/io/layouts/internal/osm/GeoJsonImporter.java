package org.towbar.io.layouts.internal.osm;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;
import org.towbar.io.Airport;
import org.towbar.io.DrawingLayer;
import org.towbar.io.ImportOptions;
import org.towbar.io.Imported;
import org.towbar.io.Importer;
import org.towbar.io.Input;
import org.towbar.io.layouts.internal.drawings.DrawingImport;
import org.towbar.io.layouts.internal.survey.Json;
import org.towbar.io.layouts.internal.survey.JsonStream;
import org.towbar.model.GeoPoint;
import org.towbar.solver.Progress;

/** Reads a GeoJSON feature collection by its OpenStreetMap tags, or as a drawing if it has none. */
@Component(service = Importer.class)
public final class GeoJsonImporter extends OsmImporter {
  private static final Pattern FEATURES =
      Pattern.compile("\"features\"\\s*:\\s*\\[|\"FeatureCollection\"");

  private static final Pattern AEROWAY = Pattern.compile("\"aeroway\"\\s*:\\s*\"");
  private static final Pattern PROJECTED = Pattern.compile("\"crs\"\\s*:[^}]*EPSG:+(?!4326)\\d");

  /** How GDAL and QGIS pack the tags that have no column of their own. */
  private static final Pattern PACKED_TAG = Pattern.compile("\"([^\"]+)\"=>\"([^\"]*)\"");

  @Override
  public String label() {
    return "GeoJSON";
  }

  @Override
  public List<String> extensions() {
    return List.of("geojson", "json");
  }

  @Override
  public boolean recognises(Input input) {
    return input.head().stripLeading().startsWith("{") && FEATURES.matcher(input.head()).find();
  }

  @Override
  public List<Airport> airports(Input input, Progress progress) throws IOException {
    return isDrawing(input, ImportOptions.NONE, progress)
        ? List.of()
        : super.airports(input, progress);
  }

  @Override
  public List<DrawingLayer> layers(Input input, ImportOptions options, Progress progress)
      throws IOException {
    return isDrawing(input, options, progress)
        ? DrawingImport.ofGeoJson(input, options, progress).layers()
        : List.of();
  }

  @Override
  public Imported read(Input input, ImportOptions options, Progress progress) throws IOException {
    return isDrawing(input, options, progress)
        ? DrawingImport.ofGeoJson(input, options, progress).read()
        : super.read(input, options, progress);
  }

  /**
   * Whether it needs roles or a coordinate system, rather than being OpenStreetMap's in degrees.
   */
  private static boolean isDrawing(Input input, ImportOptions options, Progress progress)
      throws IOException {
    if (!options.layerRoles().isEmpty()
        || options.get(ImportOptions.CRS).isPresent()
        || PROJECTED.matcher(input.head()).find()) {
      return true;
    }
    if (AEROWAY.matcher(input.head()).find()) {
      return false;
    }
    List<Tags> relevant = new ArrayList<>();
    JsonStream.read(
        input,
        "features",
        feature -> {
          Tags tags = tags(feature.get("properties"));
          if (relevant.isEmpty() && tags.isRelevant()) {
            relevant.add(tags);
          }
        },
        progress);
    return relevant.isEmpty();
  }

  @Override
  Extract extract(Input input, Progress progress) throws IOException {
    Extract extract = new Extract(new ArrayList<>(), new ArrayList<>());
    JsonStream.read(
        input,
        "features",
        feature -> {
          Tags tags = tags(feature.get("properties"));
          if (tags.isRelevant()) {
            add(feature.get("geometry"), tags, extract);
          }
        },
        progress);
    return extract;
  }

  private static Tags tags(Json properties) {
    Map<String, String> tags = properties.texts();
    tags.putAll(properties.get("tags").texts());
    PACKED_TAG
        .matcher(properties.get("other_tags").text())
        .results()
        .forEach(tag -> tags.put(tag.group(1), tag.group(2)));
    return new Tags(tags);
  }

  private static void add(Json geometry, Tags tags, Extract extract) {
    String type = geometry.get("type").text();
    Json coordinates = geometry.get("coordinates");
    if (type.equals("GeometryCollection")) {
      geometry.get("geometries").items().forEach(part -> add(part, tags, extract));
      return;
    }
    for (Json part : type.startsWith("Multi") ? coordinates.items() : List.of(coordinates)) {
      if (type.endsWith("Point") && !part.items().isEmpty()) {
        extract.features().add(Feature.point(tags, position(part)));
      } else if (type.endsWith("LineString") && part.items().size() > 1) {
        extract.features().add(Feature.way(tags, line(part)));
      } else if (type.endsWith("Polygon") && part.get(0).items().size() > 2) {
        List<List<GeoPoint>> rings = part.items().stream().map(GeoJsonImporter::line).toList();
        // Converters write any closed way as a polygon, even a taxilane that runs in a ring.
        boolean closedWay =
            type.equals("Polygon")
                && rings.size() == 1
                && tags.isTaxiway()
                && !tags.get("type").equals("multipolygon");
        extract
            .features()
            .add(
                closedWay
                    ? Feature.way(tags, rings.get(0))
                    : new Feature(
                        tags, Feature.Shape.POLYGON, rings.get(0), rings.subList(1, rings.size())));
      } else {
        extract.skipped().add("features without positions");
      }
    }
  }

  private static List<GeoPoint> line(Json coordinates) {
    return coordinates.items().stream().map(GeoJsonImporter::position).toList();
  }

  private static GeoPoint position(Json coordinates) {
    return Json.position(coordinates.get(1), coordinates.get(0));
  }
}
