package org.towbar.io.layouts.internal.osm;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.osgi.service.component.annotations.Component;
import org.towbar.io.Importer;
import org.towbar.io.Input;
import org.towbar.io.layouts.internal.survey.Json;
import org.towbar.io.layouts.internal.survey.JsonStream;
import org.towbar.model.GeoPoint;
import org.towbar.solver.Progress;

/** Reads the JSON of Overpass and of the map's own API, with or without inline geometry. */
@Component(service = Importer.class)
public final class OverpassImporter extends OsmImporter {
  private static final Pattern ELEMENTS = Pattern.compile("\"elements\"\\s*:\\s*\\[");

  @Override
  public String label() {
    return "Overpass JSON";
  }

  @Override
  public List<String> extensions() {
    return List.of("json");
  }

  @Override
  public boolean recognises(Input input) {
    return input.head().stripLeading().startsWith("{") && ELEMENTS.matcher(input.head()).find();
  }

  @Override
  Extract extract(Input input, Progress progress) throws IOException {
    return Elements.read(
        input,
        elements -> {
          Json rest =
              JsonStream.read(input, "elements", element -> add(element, elements), progress);
          Remarks.refuseFailure(rest.get("remark").text(), input, 0);
          Remarks.refuseError(rest.get("error").text(), input, 0);
        });
  }

  private static void add(Json element, Elements elements) {
    if (!element.get("error").text().isEmpty()) {
      throw new IllegalArgumentException(Remarks.CUT_SHORT + element.get("error").text());
    }
    Tags tags = new Tags(element.get("tags").texts());
    GeoPoint centre = position(element.get("center"));
    String type = element.get("type").text();
    switch (type.toLowerCase(Locale.ROOT)) {
      case "node" -> {
        GeoPoint position = position(element);
        if (position != null) {
          elements.node(element.get("id").id(), position, tags);
        }
      }
      case "way" -> elements.way(way(element, "id"), tags, centre);
      case "relation" -> {
        List<Elements.Way> members =
            element.get("members").items().stream()
                .filter(member -> member.get("type").text().equals("way"))
                .map(member -> way(member, "ref"))
                .toList();
        elements.relation(element.get("id").id(), members, tags, centre);
      }
      case "area", "count" -> {
        // These are Overpass's own, and not part of the map.
      }
      default ->
          throw new IllegalArgumentException(
              "An element's type is node, way or relation, not \"" + type + '"');
    }
  }

  private static Elements.Way way(Json way, String idName) {
    Json nodes = way.get("nodes");
    Json geometry = way.get("geometry");
    List<Elements.Vertex> vertices = new ArrayList<>();
    // A geometry that is clipped to a box need not line up with the node ids.
    geometry.items().forEach(point -> vertices.add(new Elements.Vertex(0, position(point))));
    if (vertices.isEmpty()) {
      nodes.items().forEach(node -> vertices.add(new Elements.Vertex(node.id(), null)));
    }
    return new Elements.Way(way.get(idName).id(), vertices, way.get("role").text().equals("inner"));
  }

  private static @Nullable GeoPoint position(Json holder) {
    return holder.get("lat") == Json.NONE && holder.get("lon") == Json.NONE
        ? null
        : Json.position(holder.get("lat"), holder.get("lon"));
  }
}
