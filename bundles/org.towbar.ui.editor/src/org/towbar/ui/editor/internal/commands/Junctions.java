package org.towbar.ui.editor.internal.commands;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.towbar.model.Edge;
import org.towbar.model.EdgeKind;
import org.towbar.model.Node;
import org.towbar.model.NodeKind;
import org.towbar.model.Point;
import org.towbar.model.Polyline;

/** Makes and removes the places where a draft's edges meet. */
final class Junctions {
  /** Positions closer than this are one place. */
  static final double SAME_PLACE_METRES = 0.5;

  private final LayoutDraft draft;

  /** The ids of the pieces that each edge has been split into, its own id among them. */
  private final Map<String, List<String>> pieces = new HashMap<>();

  Junctions(LayoutDraft draft) {
    this.draft = draft;
  }

  /** The node at an anchor, which is made if need be. */
  Node at(Anchor anchor) {
    if (anchor instanceof Anchor.AtNode at) {
      return draft.node(at.nodeId());
    }
    if (anchor instanceof Anchor.OnEdge on) {
      return split(on.edgeId(), on.position());
    }
    return draft.addNode(NodeKind.JUNCTION, "", anchor.position());
  }

  /** Splits an edge near a point, even if it has been split before. At an end, gives that end. */
  Node split(String edgeId, Point near) {
    List<String> known = pieces.computeIfAbsent(edgeId, id -> new ArrayList<>(List.of(id)));
    Edge edge =
        known.stream()
            .map(draft::edge)
            .min(Comparator.comparingDouble(piece -> draft.line(piece).distanceTo(near)))
            .orElseThrow();
    Polyline line = draft.line(edge);
    double length = line.lengthMetres();
    double along = line.metresTo(near);
    if (along < SAME_PLACE_METRES || length - along < SAME_PLACE_METRES) {
      return draft.node(along < length / 2 ? edge.from() : edge.to());
    }
    NodeKind kind = edge.kind() == EdgeKind.RUNWAY ? NodeKind.RUNWAY : NodeKind.JUNCTION;
    Node node = draft.addNode(kind, "", line.pointAt(along));
    String secondId = draft.freshEdgeId();
    draft.put(part(edge, line, 0, along).to(node.id()).build());
    draft.put(part(edge, line, along, length).id(secondId).from(node.id()).build());
    draft.procedures().copyDirections(draft.procedures().directionsOf(edge.id()), secondId);
    known.add(secondId);
    return node;
  }

  /** Whether an edge is a piece of one that has been split. */
  boolean isPiece(String edgeId) {
    return pieces.values().stream().anyMatch(ids -> ids.contains(edgeId));
  }

  private static Edge.Builder part(Edge edge, Polyline line, double fromMetres, double toMetres) {
    Edge.Builder part = edge.toBuilder().bends(line.slice(fromMetres, toMetres).bends());
    Double own = edge.lengthMetres();
    return own == null
        ? part
        : part.lengthMetres(own * (toMetres - fromMetres) / line.lengthMetres());
  }

  /** Moves a node's edges and flights to another node. Edges between the two vanish. */
  void merge(Node gone, Node survivor) {
    if (gone.id().equals(survivor.id())) {
      return;
    }
    for (Edge edge : draft.edgesAt(gone.id())) {
      String from = edge.from().equals(gone.id()) ? survivor.id() : edge.from();
      String to = edge.to().equals(gone.id()) ? survivor.id() : edge.to();
      if (from.equals(to)) {
        draft.removeEdge(edge.id());
      } else {
        draft.put(edge.toBuilder().from(from).to(to).build());
      }
    }
    draft.removeNode(gone.id());
    draft.redirect(gone.id(), survivor.id());
  }

  /**
   * Makes one edge of the two at a node, keeping their shape, if they differ in nothing else.
   *
   * @return the joined edge, or empty if nothing was done
   */
  Optional<Edge> dissolve(String nodeId) {
    List<Edge> edges = draft.edgesAt(nodeId);
    if (edges.size() != 2 || draft.isNamedByFlight(nodeId)) {
      return Optional.empty();
    }
    boolean inOrder = edges.get(0).to().equals(nodeId);
    Edge one = edges.get(inOrder ? 0 : 1);
    Edge other = edges.get(inOrder ? 1 : 0);
    boolean headToTail = one.to().equals(nodeId) && other.from().equals(nodeId);
    Edge first = one.to().equals(nodeId) ? one : ReverseEdges.reversed(one);
    Edge second = other.from().equals(nodeId) ? other : ReverseEdges.reversed(other);
    if (!alike(first, second)
        || !draft.procedures().agree(one, other, headToTail)
        || first.oneWay() && !headToTail
        || first.from().equals(second.to())
        || first.from().equals(nodeId)
        || second.to().equals(nodeId)) {
      return Optional.empty();
    }
    Edge.Builder joined = first.toBuilder().to(second.to()).bends(bends(first, second));
    if (first.lengthMetres() != null || second.lengthMetres() != null) {
      joined.lengthMetres(lengthMetres(first) + lengthMetres(second));
    }
    Edge edge = draft.put(joined.build());
    draft
        .procedures()
        .bypass(nodeId, draft.node(edge.from()), draft.node(edge.to()), draft.original());
    draft.removeNode(nodeId);
    return Optional.of(edge);
  }

  private List<Point> bends(Edge first, Edge second) {
    List<Point> before = draft.line(first).points();
    Point joint = before.get(before.size() - 1);
    Point foot = joint.nearestOn(before.get(before.size() - 2), draft.line(second).points().get(1));
    List<Point> bends = new ArrayList<>(first.bends());
    if (foot.distanceTo(joint) > 0.01) {
      bends.add(joint);
    }
    bends.addAll(second.bends());
    return bends;
  }

  private double lengthMetres(Edge edge) {
    Double own = edge.lengthMetres();
    return own != null ? own : draft.line(edge).lengthMetres();
  }

  private static boolean alike(Edge one, Edge other) {
    return one.equals(
        other.toBuilder()
            .id(one.id())
            .from(one.from())
            .to(one.to())
            .bends(one.bends())
            .lengthMetres(one.lengthMetres())
            .build());
  }

  /**
   * Tidies a node whose edges have changed. One left with none goes, unless it is a stand; and one
   * that has left its runway must not stay behind as a runway of its own.
   */
  void tidy(String nodeId) {
    Node node = draft.findNode(nodeId).orElse(null);
    if (node == null || node.kind() == NodeKind.STAND) {
      return;
    }
    List<Edge> edges = draft.edgesAt(nodeId);
    if (edges.isEmpty()) {
      draft.removeNode(nodeId);
    } else if (hasRunway(edges) && node.kind() == NodeKind.JUNCTION) {
      draft.put(node.withKind(NodeKind.RUNWAY));
    } else if (!hasRunway(edges)
        && node.kind() == NodeKind.RUNWAY
        && hasRunway(draft.original().edgesAt(nodeId))) {
      draft.put(node.withKind(NodeKind.JUNCTION).withEntryFor("").withExitFor(""));
    }
  }

  private static boolean hasRunway(List<Edge> edges) {
    return edges.stream().anyMatch(edge -> edge.kind() == EdgeKind.RUNWAY);
  }
}
