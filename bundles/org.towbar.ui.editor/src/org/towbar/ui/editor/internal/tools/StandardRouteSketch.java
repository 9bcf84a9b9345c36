package org.towbar.ui.editor.internal.tools;

import java.util.List;
import java.util.Optional;
import org.towbar.model.EdgeKind;
import org.towbar.model.Node;
import org.towbar.model.NodeKind;
import org.towbar.model.Point;
import org.towbar.ui.editor.internal.commands.Anchor;
import org.towbar.ui.editor.internal.commands.ChangeProcedures;
import org.towbar.ui.editor.internal.commands.Edit;
import org.towbar.ui.editor.internal.policies.Proposal;
import org.towbar.ui.editor.internal.procedures.RouteDialog;
import org.towbar.ui.editor.internal.viewer.MapViewer;
import org.towbar.ui.editor.internal.viewer.Snapper;

/**
 * A standard route, as the junctions that it passes. The selected stands are those that it serves.
 */
record StandardRouteSketch(MapViewer viewer) implements Sketch {
  private static final double REACH_PIXELS = 60;

  @Override
  public String prompt(int clicks) {
    return clicks == 0
        ? "Click the first junction that the route passes."
        : "Click the next junctions in the order of travel, and double-click the last.";
  }

  @Override
  public Anchor aim(Snapper snapper, List<Anchor> clicks, Point at) {
    return snapper
        .airport()
        .nearestNode(at, snapper.viewport().metres(REACH_PIXELS), this::isOnTaxiway)
        .<Anchor>map(node -> new Anchor.AtNode(node.id(), node.position()))
        .orElse(new Anchor.Free(at));
  }

  private boolean isOnTaxiway(Node node) {
    return node.kind() != NodeKind.STAND
        && viewer.layout().edgesAt(node.id()).stream()
            .anyMatch(edge -> edge.kind() != EdgeKind.LEAD_IN);
  }

  @Override
  public Proposal propose(List<Anchor> anchors) {
    return Proposal.aiming(Sketch.last(anchors), "")
        .withGuide(vias(anchors).stream().map(Node::position).toList());
  }

  private List<Node> vias(List<Anchor> anchors) {
    return anchors.stream()
        .filter(Anchor.AtNode.class::isInstance)
        .map(anchor -> viewer.layout().node(((Anchor.AtNode) anchor).nodeId()))
        .distinct()
        .toList();
  }

  @Override
  public boolean isComplete(List<Anchor> clicks) {
    return false;
  }

  @Override
  public Proposal conclude(List<Anchor> clicks) {
    Optional<Edit> edit =
        RouteDialog.askForNew(viewer.open().scenario(), vias(clicks), viewer.selection())
            .map(
                route ->
                    ChangeProcedures.ofRoutes("add standard route", routes -> routes.add(route)));
    return new Proposal(edit, Sketch.last(clicks), "", List.of());
  }

  @Override
  public boolean repeats() {
    return false;
  }
}
