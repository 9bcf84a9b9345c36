package org.towbar.analysis;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.towbar.model.Edge;
import org.towbar.model.Link;
import org.towbar.model.Network;
import org.towbar.model.NodeKind;
import org.towbar.model.Point;
import org.towbar.model.Vertex;

/** What to call the places of a network in a sentence or a table. */
public final class PlaceNames {
  /** A stand or a named node further away than this does not help to find an edge. */
  private static final double NEAR_METRES = 250;

  private final Network network;
  private final List<Vertex> landmarks;
  private final Map<Integer, String> known = Collections.synchronizedMap(new HashMap<>());

  public PlaceNames(Network network) {
    this.network = network;
    landmarks =
        network.vertices().stream()
            .filter(v -> v.kind() == NodeKind.STAND || v.kind() == NodeKind.RUNWAY)
            .toList();
  }

  /** Such as {@code stand A2}, {@code runway 01L/19R} or {@code node 17}. */
  public static String vertex(Vertex vertex) {
    return switch (vertex.kind()) {
      case STAND -> "stand " + vertex.label();
      case RUNWAY ->
          "runway " + (vertex.runways().isEmpty() ? vertex.label() : vertex.runways().get(0));
      case HOLDING_POINT -> "holding point " + vertex.label();
      case JUNCTION -> "node " + vertex.label();
    };
  }

  /** Such as {@code the lead-in of stand A2} or {@code taxiway B near stand 12}. */
  public String link(int index) {
    return known.computeIfAbsent(index, this::describe);
  }

  private String describe(int index) {
    Link link = network.link(index);
    Vertex from = network.vertex(link.from());
    Vertex to = network.vertex(link.to());
    if (network.isLeadIn(index)) {
      return "the lead-in of " + vertex(from.kind() == NodeKind.STAND ? from : to);
    }
    String name =
        link.name().isEmpty() ? "edge " + edgeId(link) : "taxiway " + Edge.designator(link.name());
    Point middle = from.position().towards(to.position(), 0.5);
    return landmarks.stream()
        .filter(landmark -> landmark.position().distanceTo(middle) <= NEAR_METRES)
        .min(Comparator.comparingDouble(landmark -> landmark.position().distanceTo(middle)))
        .map(landmark -> name + " near " + vertex(landmark))
        .orElse(name);
  }

  /** The layout edge that a link comes from, or its own id where the plan does not say. */
  static String edgeId(Link link) {
    return link.edgeIds().isEmpty() ? link.id() : link.edgeIds().get(0);
  }
}
