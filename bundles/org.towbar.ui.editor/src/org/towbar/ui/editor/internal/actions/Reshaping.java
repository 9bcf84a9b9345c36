package org.towbar.ui.editor.internal.actions;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.towbar.model.Edge;
import org.towbar.model.Point;
import org.towbar.model.Polyline;
import org.towbar.ui.editor.internal.commands.Anchor;
import org.towbar.ui.editor.internal.commands.BendEdge;
import org.towbar.ui.editor.internal.commands.ChangeEdges;
import org.towbar.ui.editor.internal.commands.JoinEdges;
import org.towbar.ui.editor.internal.commands.MakeOneWay;
import org.towbar.ui.editor.internal.commands.MergeNodes;
import org.towbar.ui.editor.internal.commands.ReverseEdges;
import org.towbar.ui.editor.internal.commands.RoundCorners;
import org.towbar.ui.editor.internal.commands.SplitEdges;
import org.towbar.ui.editor.internal.viewer.Grip;
import org.towbar.ui.editor.internal.viewer.MapViewer;

/** The actions that change the selected nodes and edges in place. */
final class Reshaping {
  private final MapViewer viewer;
  private final Supplier<Point> place;

  /** The place is where the planner is pointing. */
  Reshaping(MapViewer viewer, Supplier<Point> place) {
    this.viewer = viewer;
    this.place = place;
  }

  List<MapAction> actions() {
    BooleanSupplier hasEdges = () -> !edgeIds().isEmpty();
    return List.of(
        new MapAction(
            () -> all(Edge::closed) ? "Reopen" : "Close",
            "C",
            hasEdges,
            () -> viewer.perform(ChangeEdges.closing(edgeIds(), !all(Edge::closed)))),
        new MapAction(
            () -> all(Edge::oneWay) ? "Make Two-Way" : "Make One-Way",
            "O",
            hasEdges,
            () -> viewer.perform(MakeOneWay.or(!all(Edge::oneWay), edgeIds()))),
        new MapAction("Reverse", "X", hasEdges, () -> viewer.perform(new ReverseEdges(edgeIds()))),
        new MapAction("Split", "B", hasEdges, this::split),
        new MapAction(
            "Merge",
            "J",
            () -> edgeIds().size() > 1 || viewer.selection().nodes().size() > 1,
            this::merge),
        new MapAction(
            "Round Corners",
            "U",
            () -> !all(edge -> edge.bends().isEmpty()),
            () -> viewer.perform(new RoundCorners(edgeIds()))),
        new MapAction(
            "Remove Bend", "", () -> bend().isPresent(), () -> bend().ifPresent(this::removeBend)));
  }

  private Set<String> edgeIds() {
    return viewer.selection().edges();
  }

  private boolean all(Predicate<Edge> test) {
    return edgeIds().stream().map(viewer.layout()::edge).allMatch(test);
  }

  /** Splits where the mouse is if that is on a selected edge, or else each edge in its middle. */
  private void split() {
    Set<String> ids = edgeIds();
    Anchor pointed =
        viewer.snapper(0).snap(place.get(), node -> false, edge -> ids.contains(edge.id()));
    if (pointed instanceof Anchor.OnEdge on) {
      viewer.perform(new SplitEdges(List.of(on)));
      return;
    }
    List<Anchor.OnEdge> middles = new ArrayList<>();
    for (String id : ids) {
      Polyline line = viewer.layout().line(viewer.layout().edge(id));
      middles.add(new Anchor.OnEdge(id, line.pointAt(line.lengthMetres() / 2)));
    }
    viewer.perform(new SplitEdges(middles));
  }

  private void merge() {
    Set<String> nodes = viewer.selection().nodes();
    viewer.perform(
        nodes.size() > 1 ? new MergeNodes(List.copyOf(nodes)) : new JoinEdges(edgeIds()));
  }

  private Optional<Grip> bend() {
    return viewer.gripAt(place.get()).filter(grip -> grip.kind() == Grip.Kind.BEND);
  }

  private void removeBend(Grip grip) {
    List<Point> bends = new ArrayList<>(grip.edge().bends());
    bends.remove(grip.index() - 1);
    viewer.perform(new BendEdge(grip.edge().id(), bends));
  }
}
