package org.towbar.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;

/**
 * An airport as the planner draws it. Ids are unique among nodes and among edges, and every edge
 * joins two of its nodes. Runways are not stored but follow from the runway edges and nodes.
 */
public final class Layout {
  public static final Layout EMPTY = new Layout(List.of(), List.of(), List.of(), null, null);

  private final String code;
  private final SourceDrawing source;
  private final List<Node> nodes;
  private final List<Edge> edges;
  private final List<Area> areas;
  private final @Nullable GeoPoint origin;
  private final @Nullable Backdrop backdrop;
  private final Map<String, Node> nodesById = new HashMap<>();
  private final Map<String, Edge> edgesById = new HashMap<>();
  private final Map<String, List<Edge>> edgesByNode = new HashMap<>();
  private volatile @Nullable Places places;

  /**
   * Checks and indexes the parts.
   *
   * @param origin the geographic position of the point (0, 0), or null if unknown
   */
  public Layout(
      List<Node> nodes,
      List<Edge> edges,
      List<Area> areas,
      @Nullable GeoPoint origin,
      @Nullable Backdrop backdrop) {
    this("", SourceDrawing.NONE, nodes, edges, areas, origin, backdrop);
  }

  private Layout(
      String code,
      SourceDrawing source,
      List<Node> nodes,
      List<Edge> edges,
      List<Area> areas,
      @Nullable GeoPoint origin,
      @Nullable Backdrop backdrop) {
    this.code = code;
    this.source = source;
    Limits.requireRange("The number of nodes", nodes.size(), 0, Limits.NODES);
    Limits.requireRange("The number of edges", edges.size(), 0, Limits.EDGES);
    this.nodes = List.copyOf(nodes);
    this.edges = List.copyOf(edges);
    this.areas = List.copyOf(areas);
    this.origin = origin;
    this.backdrop = backdrop;
    for (Node node : this.nodes) {
      if (nodesById.put(node.id(), node) != null) {
        throw new IllegalArgumentException("Two nodes have the id " + node.id());
      }
    }
    for (Edge edge : this.edges) {
      if (edgesById.put(edge.id(), edge) != null) {
        throw new IllegalArgumentException("Two edges have the id " + edge.id());
      }
      attach(edge, edge.from());
      if (!edge.to().equals(edge.from())) {
        attach(edge, edge.to());
      }
    }
  }

  public static Layout of(List<Node> nodes, List<Edge> edges) {
    return new Layout(nodes, edges, List.of(), null, null);
  }

  private void attach(Edge edge, String nodeId) {
    if (!nodesById.containsKey(nodeId)) {
      throw new IllegalArgumentException(
          "Edge " + edge.id() + " ends at the unknown node " + nodeId);
    }
    edgesByNode.computeIfAbsent(nodeId, id -> new ArrayList<>(3)).add(edge);
  }

  /** The airport's ICAO and IATA codes with a space between them, as far as they are known. */
  public String code() {
    return code;
  }

  public SourceDrawing source() {
    return source;
  }

  public List<Node> nodes() {
    return nodes;
  }

  public List<Edge> edges() {
    return edges;
  }

  public List<Area> areas() {
    return areas;
  }

  public Optional<GeoPoint> origin() {
    return Optional.ofNullable(origin);
  }

  public Optional<Backdrop> backdrop() {
    return Optional.ofNullable(backdrop);
  }

  public Optional<Node> findNode(String id) {
    return Optional.ofNullable(nodesById.get(id));
  }

  public Optional<Edge> findEdge(String id) {
    return Optional.ofNullable(edgesById.get(id));
  }

  /** The node with this id, which must exist. */
  public Node node(String id) {
    return findNode(id).orElseThrow(() -> new IllegalArgumentException("There is no node " + id));
  }

  /** The edge with this id, which must exist. */
  public Edge edge(String id) {
    return findEdge(id).orElseThrow(() -> new IllegalArgumentException("There is no edge " + id));
  }

  public List<Edge> edgesAt(String nodeId) {
    return Collections.unmodifiableList(edgesByNode.getOrDefault(nodeId, List.of()));
  }

  public List<Node> stands() {
    return nodes.stream().filter(node -> node.kind() == NodeKind.STAND).toList();
  }

  /** The edge as drawn, from its first node through its bends to its second. */
  public Polyline line(Edge edge) {
    return Polyline.of(node(edge.from()).position(), edge.bends(), node(edge.to()).position());
  }

  /** The length that routing uses: the edge's own if it has one, or else the drawn length. */
  public double lengthMetres(Edge edge) {
    Double own = edge.lengthMetres();
    return own != null ? own : line(edge).lengthMetres();
  }

  /** The runways, and the look-up of stands and runway ends by name. */
  public Places places() {
    Places known = places;
    if (known == null) {
      known = new Places(this);
      places = known;
    }
    return known;
  }

  public Layout withGraph(List<Node> newNodes, List<Edge> newEdges) {
    return new Layout(code, source, newNodes, newEdges, areas, origin, backdrop);
  }

  public Layout withAreas(List<Area> value) {
    return new Layout(code, source, nodes, edges, value, origin, backdrop);
  }

  public Layout withBackdrop(@Nullable Backdrop value) {
    return new Layout(code, source, nodes, edges, areas, origin, value);
  }

  public Layout withSource(SourceDrawing value) {
    return new Layout(code, value, nodes, edges, areas, origin, backdrop);
  }

  public Layout withCode(String value) {
    return new Layout(value, source, nodes, edges, areas, origin, backdrop);
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return object == this
        || object instanceof Layout other
            && code.equals(other.code)
            && source.equals(other.source)
            && nodes.equals(other.nodes)
            && edges.equals(other.edges)
            && areas.equals(other.areas)
            && Objects.equals(origin, other.origin)
            && Objects.equals(backdrop, other.backdrop);
  }

  @Override
  public int hashCode() {
    return Objects.hash(code, source, nodes, edges, areas, origin, backdrop);
  }

  @Override
  public String toString() {
    return "Layout[" + nodes.size() + " nodes, " + edges.size() + " edges]";
  }
}
