package org.towbar.io.layouts.internal.gm;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.towbar.io.BadInputException;
import org.towbar.model.Edge;
import org.towbar.model.EdgeKind;
import org.towbar.model.Layout;
import org.towbar.model.Node;
import org.towbar.model.NodeKind;

/** Reads the Nodes and Edges sections just as they stand. */
final class GmLayout {
  private GmLayout() {}

  static Layout read(GmFile file) throws BadInputException {
    GmSection nodeSection = file.required("Nodes");
    List<GmRow> nodeRows = nodeSection.rows("node_id");
    List<GmRow> edgeRows = file.required("Edges").rows("edge_id", "start_node", "end_node");
    if (nodeRows.isEmpty()) {
      throw nodeSection.error("There are no nodes");
    }
    GmCoordinates coordinates = GmCoordinates.of(nodeSection, edgeRows);
    Map<String, Node> nodes = new LinkedHashMap<>();
    for (GmRow row : nodeRows) {
      Node node =
          Node.of(
              row.required("node_id"),
              nodeKind(row),
              row.textIfPresent("name"),
              coordinates.position(row));
      if (nodes.putIfAbsent(node.id(), node) != null) {
        throw row.error("The node id " + node.id() + " is repeated");
      }
    }
    Map<String, Edge> edges = new LinkedHashMap<>();
    for (GmRow row : edgeRows) {
      Edge edge = edge(row, nodes);
      if (edges.putIfAbsent(edge.id(), edge) != null) {
        throw row.error("The edge id " + edge.id() + " is repeated");
      }
    }
    return new Layout(
        List.copyOf(nodes.values()),
        List.copyOf(edges.values()),
        List.of(),
        coordinates.origin(),
        null);
  }

  private static NodeKind nodeKind(GmRow row) throws BadInputException {
    String text = row.text("specification");
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "", "intermediate" -> NodeKind.JUNCTION;
      case "gate" -> NodeKind.STAND;
      case "runway" -> NodeKind.RUNWAY;
      case "holding_point" -> NodeKind.HOLDING_POINT;
      default ->
          throw row.error(
              "A node's specification is gate, runway, holding_point, intermediate or empty, not "
                  + text);
    };
  }

  private static Edge edge(GmRow row, Map<String, Node> nodes) throws BadInputException {
    String id = row.required("edge_id");
    Node from = end(row, "start_node", nodes);
    Node to = end(row, "end_node", nodes);
    String specification = row.text("specification").toLowerCase(Locale.ROOT);
    boolean atStand = from.kind() == NodeKind.STAND || to.kind() == NodeKind.STAND;
    EdgeKind kind =
        switch (specification) {
          case "" -> atStand ? EdgeKind.LEAD_IN : EdgeKind.TAXIWAY;
          case "taxiway", "other" -> EdgeKind.TAXIWAY;
          case "gate" -> EdgeKind.LEAD_IN;
          case "runway", "taxiwayrunway" -> EdgeKind.RUNWAY;
          default ->
              throw row.error(
                  "An edge's specification is gate, runway, taxiway, taxiwayrunway or other, not "
                      + specification);
        };
    Edge.Builder edge =
        Edge.of(id, from.id(), to.id(), kind).toBuilder()
            .name(row.textIfPresent("name"))
            .oneWay(isDirected(row))
            .taxiable(specification.equals("taxiwayrunway"));
    double drawnMetres = from.position().distanceTo(to.position());
    double metres = row.text("length").isEmpty() ? drawnMetres : row.number("length");
    try {
      Edge measured = edge.lengthMetres(metres).build();
      // Where the drawing already has the length, moving a node should go on changing it.
      return metres == drawnMetres ? edge.lengthMetres(null).build() : measured;
    } catch (IllegalArgumentException e) {
      throw row.error(String.valueOf(e.getMessage()));
    }
  }

  private static Node end(GmRow row, String column, Map<String, Node> nodes)
      throws BadInputException {
    Node node = nodes.get(row.required(column));
    if (node == null) {
      throw row.error(
          "Edge " + row.text("edge_id") + " ends at the unknown node " + row.text(column));
    }
    return node;
  }

  private static boolean isDirected(GmRow row) throws BadInputException {
    String text = row.text("directed");
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "", "0", "false" -> false;
      case "1", "true" -> true;
      default -> throw row.error("The column directed must be 0 or 1, but is " + text);
    };
  }
}
