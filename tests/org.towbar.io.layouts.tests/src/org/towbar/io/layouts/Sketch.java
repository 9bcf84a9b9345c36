package org.towbar.io.layouts;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.towbar.model.GeoPoint;
import org.towbar.model.Layout;
import org.towbar.model.Point;

/** A map drawn in metres, which can be written in each OpenStreetMap format. */
final class Sketch {
  private static final GeoPoint ORIGIN = new GeoPoint(50, 8);

  enum Format {
    XML,
    OVERPASS_NODES,
    OVERPASS_GEOMETRY,
    GEOJSON
  }

  private record Item(Map<String, String> tags, List<Point> points) {}

  private final List<Item> items = new ArrayList<>();
  private final Map<Point, Integer> ids = new LinkedHashMap<>();

  /**
   * A runway and its parallel taxiway.
   *
   * <pre>
   * y=200  +------------ A ------------+
   *        A1                          A2
   * y=0    09=========================27
   *        x=0                     x=2000
   * </pre>
   */
  static Sketch airport() {
    return new Sketch()
        .add("runway ref=09/27", 0, 0, 2000, 0)
        .add("taxiway ref=A", 0, 200, 500, 200, 1000, 200, 2000, 200)
        .add("taxiway ref=A1", 0, 0, 0, 200)
        .add("taxiway ref=A2", 2000, 0, 2000, 200);
  }

  /** The tags are the sort of aeroway and then any {@code key=value}. */
  Sketch add(String tags, double... xy) {
    Map<String, String> values = new LinkedHashMap<>();
    for (String tag : ("aeroway=" + tags).split(" ")) {
      values.put(tag.split("=")[0], tag.split("=")[1]);
    }
    List<Point> points = new ArrayList<>();
    for (int i = 0; i < xy.length; i += 2) {
      points.add(new Point(xy[i], xy[i + 1]));
      ids.putIfAbsent(points.get(i / 2), ids.size() + 1);
    }
    items.add(new Item(values, points));
    return this;
  }

  Result read() {
    return Result.of(text(Format.GEOJSON));
  }

  /** Where a position of the layout lies in the sketch. */
  static Point back(Layout layout, Point position) {
    return ORIGIN.project(layout.origin().orElseThrow().unproject(position));
  }

  String text(Format format) {
    List<String> parts = new ArrayList<>();
    for (Item item : items) {
      parts.add(
          switch (format) {
            case XML -> xml(item, 1000 + parts.size());
            case GEOJSON -> geoJson(item);
            default -> overpass(item, 1000 + parts.size(), format == Format.OVERPASS_GEOMETRY);
          });
    }
    if (format == Format.XML) {
      ids.forEach(
          (point, id) ->
              parts.add("<node id='" + id + "'" + at(point, " lat='%.9f' lon='%.9f'/>")));
      return "<?xml version='1.0'?>\n<osm version='0.6'>\n"
          + String.join("\n", parts)
          + "\n</osm>\n";
    }
    if (format == Format.OVERPASS_NODES) {
      ids.forEach(
          (point, id) -> parts.add(overpass(new Item(Map.of(), List.of(point)), id, false)));
    }
    String array =
        format == Format.GEOJSON ? "'type':'FeatureCollection','features'" : "'elements'";
    return ("{" + array + ":[\n" + String.join(",\n", parts) + "\n]}\n").replace('\'', '"');
  }

  private String xml(Item item, int id) {
    String tags = tags(item, "<tag k='%s' v='%s'/>", "");
    return item.points().size() == 1
        ? "<node id='"
            + id
            + "'"
            + at(item.points().get(0), " lat='%.9f' lon='%.9f'>")
            + tags
            + "</node>"
        : "<way id='"
            + id
            + "'>"
            + each(item, point -> "<nd ref='" + ids.get(point) + "'/>", "")
            + tags
            + "</way>";
  }

  private String overpass(Item item, int id, boolean inline) {
    String position = "'lat':%.9f,'lon':%.9f";
    String body =
        item.points().size() == 1
            ? "'type':'node'," + at(item.points().get(0), position)
            : "'type':'way','nodes':["
                + each(item, point -> ids.get(point).toString(), ",")
                + "]"
                + (inline
                    ? ",'geometry':["
                        + each(item, point -> at(point, "{" + position + "}"), ",")
                        + "]"
                    : "");
    return "{'id':" + id + "," + body + ",'tags':{" + tags(item, "'%s':'%s'", ",") + "}}";
  }

  private static String geoJson(Item item) {
    String positions = each(item, point -> at(point, "[%2$.9f,%1$.9f]"), ",");
    String geometry =
        item.points().size() == 1
            ? "'Point','coordinates':" + positions
            : "'LineString','coordinates':[" + positions + "]";
    return "{'type':'Feature','properties':{"
        + tags(item, "'%s':'%s'", ",")
        + "},'geometry':{'type':"
        + geometry
        + "}}";
  }

  private static String at(Point point, String pattern) {
    GeoPoint position = ORIGIN.unproject(point);
    return String.format(Locale.ROOT, pattern, position.latitude(), position.longitude());
  }

  private static String each(Item item, Function<Point, String> text, String separator) {
    return item.points().stream().map(text).collect(Collectors.joining(separator));
  }

  private static String tags(Item item, String pattern, String separator) {
    return item.tags().entrySet().stream()
        .map(tag -> pattern.formatted(tag.getKey(), tag.getValue()))
        .collect(Collectors.joining(separator));
  }
}
