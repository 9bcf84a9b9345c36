package org.towbar.io.layouts.internal.drawings;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.towbar.io.LayerRole;
import org.towbar.io.layouts.internal.entities.EntityForm;
import org.towbar.io.layouts.internal.export.ExportFields;
import org.towbar.io.layouts.internal.export.ExportLayers;
import org.towbar.model.Edge;
import org.towbar.model.EdgeKind;
import org.towbar.model.Layout;
import org.towbar.model.Node;
import org.towbar.model.Point;
import org.towbar.model.SpatialIndex;

/**
 * The nodes and edges of a drawing that Towbar exported, which need no clean-up unless they were
 * edited.
 */
final class ExportedNetwork {
  private static final double SAME_PLACE_METRES = 0.1;

  private final List<Node> nodes = new ArrayList<>();
  private final List<Edge> edges = new ArrayList<>();
  private boolean whole = true;

  ExportedNetwork(List<DrawnFeature> features) {
    Map<String, Point> positions = new HashMap<>();
    List<DrawnFeature> parts =
        features.stream()
            .filter(ExportedNetwork::isPart)
            .sorted(
                Comparator.comparing((DrawnFeature part) -> part.form() != EntityForm.POINT)
                    .thenComparingDouble(part -> ExportFields.order(part.entity.attributes())))
            .toList();
    Set<String> edgeIds = new HashSet<>();
    for (DrawnFeature part : parts) {
      try {
        if (part.form() == EntityForm.POINT) {
          Node node = ExportFields.node(part.entity.attributes(), part.points.get(0));
          nodes.add(node);
          whole &= positions.put(node.id(), node.position()) == null;
        } else {
          Edge edge =
              ExportFields.edge(part.entity.attributes(), kind(part.role()), part.line().bends());
          edges.add(edge);
          whole &=
              edgeIds.add(edge.id())
                  && isAt(positions.get(edge.from()), part.line().start())
                  && isAt(positions.get(edge.to()), part.line().end());
        }
      } catch (IllegalArgumentException drawnSince) {
        whole = false;
      }
    }
  }

  private static boolean isPart(DrawnFeature feature) {
    return feature.form() != EntityForm.TEXT
        && switch (feature.role()) {
          case TAXIWAY, TAXILANE, RUNWAY, STAND, HOLDING_POINT -> true;
          default -> feature.layer.name.equalsIgnoreCase(ExportLayers.NODE);
        };
  }

  private static EdgeKind kind(LayerRole role) {
    return switch (role) {
      case TAXILANE -> EdgeKind.APRON;
      case RUNWAY -> EdgeKind.RUNWAY;
      case STAND -> EdgeKind.LEAD_IN;
      default -> EdgeKind.TAXIWAY;
    };
  }

  private static boolean isAt(@Nullable Point node, Point end) {
    return node != null && node.distanceTo(end) <= SAME_PLACE_METRES;
  }

  /** Whether nothing was added, and every edge still ends on its nodes. */
  boolean isWhole() {
    return whole && !edges.isEmpty();
  }

  List<Node> nodes() {
    return nodes;
  }

  List<Edge> edges() {
    return edges;
  }

  /** Gives a cleaned-up layout's nodes what the exported ones in their places had. */
  Layout restoreNodes(Layout cleaned) {
    SpatialIndex<Node> old = new SpatialIndex<>();
    nodes.forEach(node -> old.add(node, List.of(node.position())));
    return cleaned.withGraph(
        cleaned.nodes().stream()
            .map(
                node ->
                    old.near(List.of(node.position()), 1).stream()
                        .filter(same -> same.kind() == node.kind())
                        .findFirst()
                        .map(
                            same ->
                                same.withId(node.id())
                                    .withName(node.name())
                                    .withPosition(node.position()))
                        .orElse(node))
            .toList(),
        cleaned.edges());
  }

  /** How many edges have something that the clean-up does not carry over. */
  long edgesWithSettings() {
    return edges.stream()
        .filter(
            edge ->
                edge.closed()
                    || !edge.closures().isEmpty()
                    || edge.speedMetresPerSecond() != null
                    || edge.lengthMetres() != null)
        .count();
  }
}
