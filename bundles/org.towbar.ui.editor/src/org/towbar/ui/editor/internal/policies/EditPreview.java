package org.towbar.ui.editor.internal.policies;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.towbar.drawing.Colour;
import org.towbar.drawing.map.EdgeShape;
import org.towbar.drawing.map.Ink;
import org.towbar.drawing.map.MapPen;
import org.towbar.drawing.map.Overlay;
import org.towbar.drawing.map.Shapes;
import org.towbar.drawing.map.Viewport;
import org.towbar.model.Edge;
import org.towbar.model.EdgeKind;
import org.towbar.model.Node;
import org.towbar.model.NodeKind;
import org.towbar.model.Point;
import org.towbar.model.Polyline;
import org.towbar.model.Scenario;
import org.towbar.ui.editor.internal.commands.Anchor;
import org.towbar.ui.editor.internal.commands.LayoutDraft;

/** Draws a proposal by trying its edit on a draft, so that what is shown is what will be done. */
final class EditPreview implements Overlay {
  /** Beyond this many edges the preview is only lines, to keep a large drag smooth. */
  private static final int MOST_PAVED = 200;

  private final Proposal proposal;
  private final Map<Double, List<Polyline>> linesByWidth = new TreeMap<>();
  private final List<Node> nodes = new ArrayList<>();
  private final List<Node> newStands = new ArrayList<>();
  private boolean paved;

  EditPreview(Scenario scenario, Proposal proposal) {
    this.proposal = proposal;
    try {
      proposal.edit().ifPresent(edit -> trace(edit.draftOn(scenario)));
    } catch (IllegalArgumentException refused) {
      // There is nothing to show. The reason is given if the planner goes ahead.
    }
  }

  private void trace(LayoutDraft draft) {
    List<Edge> edges = draft.reshapedEdges();
    paved = edges.size() <= MOST_PAVED;
    for (Edge edge : edges) {
      double width = edge.kind() == EdgeKind.LEAD_IN ? 0 : EdgeShape.widthMetresOf(edge);
      linesByWidth.computeIfAbsent(width, key -> new ArrayList<>()).add(draft.line(edge));
    }
    for (Node node : paved ? draft.changedNodes() : List.<Node>of()) {
      nodes.add(node);
      if (node.kind() == NodeKind.STAND && draft.original().findNode(node.id()).isEmpty()) {
        newStands.add(node);
      }
    }
  }

  @Override
  public void paint(MapPen pen) {
    Colour ink = pen.colour(Ink.SELECTION);
    Colour paper = pen.colour(Ink.PAPER);
    linesByWidth.forEach(
        (metres, lines) -> {
          Shapes shapes = pen.shapes();
          lines.forEach(line -> shapes.line(line.points()));
          if (paved && metres > 0) {
            pen.translucent(0.25, () -> shapes.stroke(ink, pen.viewport().pixels(metres)));
          }
          shapes.strokeFlat(ink, 2);
        });
    pen.shapes().line(proposal.guide()).strokeDashed(ink, 2, 7, 4);
    proposal.guide().forEach(point -> pen.disc(point, 3.5, paper, ink));
    nodes.forEach(node -> pen.disc(node.position(), 3.5, paper, ink));
    if (!newStands.isEmpty()) {
      for (Node stand : List.of(newStands.get(0), newStands.get(newStands.size() - 1))) {
        Point at = stand.position();
        pen.tag(stand.name(), pen.viewport().x(at), pen.viewport().y(at) - 16, paper, ink);
      }
    }
    paintAim(pen, ink, paper);
  }

  private void paintAim(MapPen pen, Colour ink, Colour paper) {
    Point at = proposal.aim().position();
    if (proposal.aim() instanceof Anchor.AtNode) {
      pen.ring(at, 9, pen.colour(Ink.ROUTE), 3);
    } else if (proposal.aim() instanceof Anchor.OnEdge) {
      pen.shapes().symbol(at, 0, 9, 0, 1, 1, 0, 0, -1, -1, 0).outline(pen.colour(Ink.ROUTE), 3);
    }
    if (!proposal.caption().isEmpty()) {
      Viewport viewport = pen.viewport();
      double half = pen.tagBounds(proposal.caption(), 0, 0).width() / 2.0;
      double x = Math.min(viewport.x(at) + 16 + half, viewport.width() - half - 2);
      double y = Math.min(viewport.y(at) + 26, viewport.height() - 12);
      pen.tag(proposal.caption(), x, y, paper, ink);
    }
  }
}
