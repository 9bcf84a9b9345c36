package org.towbar.model;

import java.util.List;

/**
 * A node of the routing network: one of the layout's, with its id, or a cut in a long edge.
 *
 * @param runways the names of the runways that it lies on
 */
public record Vertex(String id, NodeKind kind, String name, Point position, List<String> runways) {
  public Vertex {
    runways = List.copyOf(runways);
  }

  /** The name, or the id if it has none. */
  public String label() {
    return name.isEmpty() ? id : name;
  }
}
