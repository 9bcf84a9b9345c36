package org.towbar.model;

import java.util.List;

/**
 * A runway: the runway edges and runway nodes that bear one name.
 *
 * @param name such as {@code 01L/19R}
 * @param ends the directions in which it is used, usually two
 * @param nodes its nodes, in order from the first end's threshold
 */
public record Runway(String name, List<RunwayEnd> ends, List<Node> nodes) {
  public Runway {
    ends = List.copyOf(ends);
    nodes = List.copyOf(nodes);
  }

  public double lengthMetres() {
    return nodes.get(0).position().distanceTo(nodes.get(nodes.size() - 1).position());
  }
}
