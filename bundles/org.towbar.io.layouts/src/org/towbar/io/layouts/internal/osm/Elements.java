package org.towbar.io.layouts.internal.osm;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.towbar.io.Input;
import org.towbar.model.GeoPoint;

/** Nodes, ways and relations, which may come in any order, with or without inline positions. */
final class Elements {
  static final String WITHOUT_GEOMETRY = "ways without positions";

  /** Above this, a file is read three times, keeping only what the aeroways refer to. */
  private static final long KEEP_ALL_BYTES = 48 << 20;

  /** A way's node, known by its id or its position or both. */
  record Vertex(long nodeId, @Nullable GeoPoint position) {}

  /** A way; or a relation's member, whose vertices may be left to the way with its id. */
  record Way(long id, List<Vertex> vertices, boolean inner) {}

  /** Reads a whole file into the elements. */
  interface Pass {
    void readInto(Elements elements) throws IOException;
  }

  private record Tagged(Tags tags, List<Way> ways, boolean relation, @Nullable GeoPoint centre) {}

  private final boolean keepAll;
  private final Map<Long, GeoPoint> positions = new HashMap<>();
  private final Map<Long, List<Vertex>> ways = new HashMap<>();
  private final Set<Long> wantedNodes = new HashSet<>();
  private final Set<Long> wantedWays = new HashSet<>();
  private final Map<Long, Feature> points = new LinkedHashMap<>();
  private final Map<String, Tagged> tagged = new LinkedHashMap<>();
  private final List<String> skipped = new ArrayList<>();

  Elements(boolean keepAll) {
    this.keepAll = keepAll;
  }

  static Extract read(Input input, Pass pass) throws IOException {
    Elements elements = new Elements(input.sizeBytes() <= KEEP_ALL_BYTES);
    for (int passes = elements.keepAll ? 1 : 3; passes > 0; passes--) {
      pass.readInto(elements);
    }
    return elements.extract();
  }

  /** A node may be listed twice, as Overpass does, but not in two places. */
  void node(long id, GeoPoint position, Tags tags) {
    if (keepAll || wantedNodes.contains(id)) {
      GeoPoint earlier = positions.put(id, position);
      if (earlier != null && !earlier.equals(position)) {
        throw new IllegalArgumentException(
            "The node id " + id + " is repeated, with another position");
      }
    }
    if (tags.isRelevant()) {
      points.put(id, Feature.point(tags, position));
    }
  }

  void way(Way way, Tags tags, @Nullable GeoPoint centre) {
    if (tags.isRelevant()) {
      tagged.put("way " + way.id(), new Tagged(tags, List.of(way), false, centre));
    }
    if (!way.vertices().isEmpty()
        && (keepAll || tags.isRelevant() || wantedWays.contains(way.id()))) {
      ways.put(way.id(), way.vertices());
      if (!keepAll) {
        way.vertices().forEach(vertex -> wantedNodes.add(vertex.nodeId()));
      }
    }
  }

  void relation(long id, List<Way> members, Tags tags, @Nullable GeoPoint centre) {
    if (tags.isRelevant()) {
      tagged.put("relation " + id, new Tagged(tags, members, true, centre));
      members.forEach(member -> wantedWays.add(member.id()));
    }
  }

  Extract extract() {
    List<Feature> features = new ArrayList<>(points.values());
    for (Tagged element : tagged.values()) {
      List<List<GeoPoint>> outer = new ArrayList<>();
      List<List<GeoPoint>> inner = new ArrayList<>();
      element.ways().forEach(way -> (way.inner() ? inner : outer).addAll(stretches(way)));
      GeoPoint centre = element.centre();
      if (outer.isEmpty()) {
        if (centre == null
            || element.tags().isTaxiway()
            || element.tags().aeroway().equals("runway")) {
          skipped.add(WITHOUT_GEOMETRY);
        } else {
          features.add(Feature.point(element.tags(), centre));
        }
      } else if (element.relation()
          && element.tags().get("type").matches("|multipolygon|boundary")) {
        List<List<GeoPoint>> holes = Rings.join(inner);
        Rings.join(outer)
            .forEach(
                ring ->
                    features.add(new Feature(element.tags(), Feature.Shape.POLYGON, ring, holes)));
      } else {
        outer.forEach(line -> features.add(Feature.way(element.tags(), line)));
      }
    }
    return new Extract(features, skipped);
  }

  /** A way is broken where a node is missing, since a straight line there could cross anything. */
  private List<List<GeoPoint>> stretches(Way way) {
    List<Vertex> vertices =
        way.vertices().isEmpty() ? ways.getOrDefault(way.id(), List.of()) : way.vertices();
    List<List<GeoPoint>> stretches = new ArrayList<>(List.of(new ArrayList<>()));
    for (Vertex vertex : vertices) {
      GeoPoint position =
          vertex.position() != null ? vertex.position() : positions.get(vertex.nodeId());
      if (position == null) {
        stretches.add(new ArrayList<>());
      } else {
        stretches.get(stretches.size() - 1).add(position);
      }
    }
    boolean broken = stretches.size() > 1;
    stretches.removeIf(stretch -> stretch.size() < 2);
    if (broken && !stretches.isEmpty()) {
      skipped.add("parts of ways whose nodes are missing");
    }
    return stretches;
  }
}
