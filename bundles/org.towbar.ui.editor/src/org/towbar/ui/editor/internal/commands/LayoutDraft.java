package org.towbar.ui.editor.internal.commands;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.eclipse.jdt.annotation.Nullable;
import org.towbar.model.Area;
import org.towbar.model.Backdrop;
import org.towbar.model.Edge;
import org.towbar.model.EdgeKind;
import org.towbar.model.Flight;
import org.towbar.model.Layout;
import org.towbar.model.Node;
import org.towbar.model.NodeKind;
import org.towbar.model.Point;
import org.towbar.model.Polyline;
import org.towbar.model.Scenario;
import org.towbar.model.StandRule;
import org.towbar.model.StandRules;
import org.towbar.ui.workspace.Selection;

/**
 * A scenario that is being changed. It records only the differences, so one can be made for every
 * move of the mouse, and those differences are what a tool shows as its preview.
 */
public final class LayoutDraft {
  private final Scenario scenario;
  private final Layout original;
  private final ListChanges<Node> nodes;
  private final ListChanges<Edge> edges;
  private final Map<String, Set<String>> attachedSince = new HashMap<>();
  private final Map<String, String> mergedInto = new HashMap<>();
  private final Set<String> droppedFlights = new HashSet<>();
  private final Junctions junctions = new Junctions(this);
  private final ProcedureDraft procedures;
  private @Nullable Set<String> idsInFlights;
  private List<Area> areas;
  private @Nullable Backdrop backdrop;
  private @Nullable Selection selection;
  private StandRules standRules;

  LayoutDraft(Scenario scenario) {
    this.scenario = scenario;
    original = scenario.layout();
    nodes = new ListChanges<>(original.nodes(), Node::id, original::findNode);
    edges = new ListChanges<>(original.edges(), Edge::id, original::findEdge);
    procedures = new ProcedureDraft(scenario.operations().procedures());
    areas = original.areas();
    backdrop = original.backdrop().orElse(null);
    standRules = scenario.operations().standRules();
  }

  /** The layout as it was before the edit. */
  public Layout original() {
    return original;
  }

  public Collection<Node> changedNodes() {
    return nodes.changed();
  }

  /** The edges that are new or have moved, as opposed to merely split. */
  public List<Edge> reshapedEdges() {
    Set<Edge> reshaped = new LinkedHashSet<>(edges.changed());
    nodes.changed().forEach(node -> reshaped.addAll(edgesAt(node.id())));
    return reshaped.stream()
        .filter(edge -> !junctions.isPiece(edge.id()))
        .filter(
            edge ->
                !original.findEdge(edge.id()).map(original::line).equals(Optional.of(line(edge))))
        .toList();
  }

  public Polyline line(Edge edge) {
    return Polyline.of(node(edge.from()).position(), edge.bends(), node(edge.to()).position());
  }

  public List<Edge> edgesAt(String nodeId) {
    Set<String> ids = new LinkedHashSet<>();
    original.edgesAt(nodeId).forEach(edge -> ids.add(edge.id()));
    ids.addAll(attachedSince.getOrDefault(nodeId, Set.of()));
    return ids.stream()
        .flatMap(id -> edges.find(id).stream())
        .filter(edge -> edge.from().equals(nodeId) || edge.to().equals(nodeId))
        .toList();
  }

  Optional<Node> findNode(String id) {
    return nodes.find(id);
  }

  Optional<Edge> findEdge(String id) {
    return edges.find(id);
  }

  Node node(String id) {
    return findNode(id).orElseThrow(() -> new IllegalArgumentException("There is no node " + id));
  }

  Edge edge(String id) {
    return findEdge(id).orElseThrow(() -> new IllegalArgumentException("There is no edge " + id));
  }

  /** The operations that split, join and merge. */
  Junctions junctions() {
    return junctions;
  }

  ProcedureDraft procedures() {
    return procedures;
  }

  Node put(Node node) {
    nodes.put(node);
    return node;
  }

  Edge put(Edge edge) {
    // An edge that now starts where it used to end has been turned round.
    if (findEdge(edge.id())
        .filter(old -> old.to().equals(edge.from()) && !old.from().equals(edge.from()))
        .isPresent()) {
      procedures.turn(edge.id());
    }
    edges.put(edge);
    for (String end : List.of(edge.from(), edge.to())) {
      attachedSince.computeIfAbsent(end, id -> new LinkedHashSet<>()).add(edge.id());
    }
    return edge;
  }

  Node addNode(NodeKind kind, String name, Point position) {
    return put(Node.of(freshNodeId(), kind, name, position));
  }

  Edge addEdge(Node from, Node to, EdgeKind kind) {
    return put(Edge.of(freshEdgeId(), from.id(), to.id(), kind));
  }

  /** Flights may still name a deleted node, and must not end up at an unrelated new one. */
  String freshNodeId() {
    return nodes.freshId("n", id -> isNamedByFlight(id) || procedures.namesNode(id));
  }

  String freshEdgeId() {
    return edges.freshId("e", id -> !procedures.directionsOf(id).isEmpty());
  }

  boolean isNamedByFlight(String nodeId) {
    Set<String> ids = idsInFlights;
    if (ids == null) {
      ids = new HashSet<>();
      for (Flight flight : scenario.flights()) {
        ids.add(flight.origin().reference());
        ids.add(flight.destination().reference());
      }
      idsInFlights = ids;
    }
    return ids.contains(nodeId);
  }

  void removeEdge(String id) {
    edges.remove(id);
  }

  /** Removes a node with its edges. */
  void removeNode(String id) {
    edgesAt(id).forEach(edge -> removeEdge(edge.id()));
    nodes.remove(id);
  }

  /** Sends the flights of a node that is gone to another. */
  void redirect(String goneId, String survivorId) {
    mergedInto.replaceAll((from, to) -> to.equals(goneId) ? survivorId : to);
    mergedInto.put(goneId, survivorId);
  }

  void dropFlights(Collection<String> ids) {
    droppedFlights.addAll(ids);
  }

  void changeRule(String standId, UnaryOperator<StandRule> change) {
    StandRule changed = change.apply(standRules.of(standId));
    if (!changed.equals(standRules.of(standId))) {
      standRules = standRules.with(standId, changed);
    }
  }

  void setAreas(List<Area> value) {
    areas = value;
  }

  void setBackdrop(@Nullable Backdrop value) {
    backdrop = value;
  }

  void select(Collection<Node> madeNodes, Collection<Edge> madeEdges) {
    selection =
        Selection.ofLayout(
            madeNodes.stream().map(Node::id).toList(), madeEdges.stream().map(Edge::id).toList());
  }

  Optional<Selection> selection() {
    return Optional.ofNullable(selection);
  }

  /**
   * The changed scenario, whose flights and procedures still point at the same stands and runways.
   */
  public Scenario toScenario() {
    Layout layout =
        original.withGraph(nodes.toList(), edges.toList()).withAreas(areas).withBackdrop(backdrop);
    References references = new References(original, layout, mergedInto);
    List<Flight> flights =
        scenario.flights().stream()
            .filter(flight -> !droppedFlights.contains(flight.id()))
            .map(references::follow)
            .toList();
    Scenario changed =
        scenario
            .withLayout(references.layout())
            .withOperations(
                scenario
                    .operations()
                    .withStandRules(standRules.onlyIn(layout))
                    .withProcedures(references.follow(procedures.get()))
                    .withRunwayUse(references.follow(scenario.operations().runwayUse())));
    // An unchanged list is shared with the undo history, however long it is.
    return flights.equals(scenario.flights()) ? changed : changed.withFlights(flights);
  }
}
