package org.towbar.model;

import java.util.List;

/**
 * A node of the routing network: one of the layout's, with its id, or a cut in a long edge.
 *
 * @param runways the names of the runways that it lies on
 * @param strips under {@link Rule#RUNWAY_MODEL}, the runways that an aircraft here is not clear of
 */
public record Vertex(
    String id,
    NodeKind kind,
    String name,
    Point position,
    List<String> runways,
    List<String> strips) {

  public Vertex {
    runways = List.copyOf(runways);
    strips = List.copyOf(strips);
  }

  public Vertex(String id, NodeKind kind, String name, Point position, List<String> runways) {
    this(id, kind, name, position, runways, List.of());
  }

  public Vertex withStrips(List<String> value) {
    return new Vertex(id, kind, name, position, runways, value);
  }

  /** The name, or the id if it has none. */
  public String label() {
    return name.isEmpty() ? id : name;
  }
}
