package org.towbar.ui.editor.internal.commands;

import java.util.ArrayList;
import java.util.List;
import org.towbar.model.Edge;
import org.towbar.model.EdgeKind;
import org.towbar.model.Node;
import org.towbar.model.NodeKind;
import org.towbar.model.Point;

/** Lays new edges along a line, with a junction wherever it touches or crosses what is there. */
final class Paving {
  private Paving() {}

  /** Anchors in the open become bends, except for the first and the last. */
  static List<Edge> lay(LayoutDraft draft, List<Anchor> anchors, EdgeKind kind, String name) {
    List<Anchor> stops = new ArrayList<>(List.of(anchors.get(0)));
    for (int i = 1; i < anchors.size(); i++) {
      Point start = anchors.get(i - 1).position();
      stops.addAll(Crossings.between(draft.original(), start, anchors.get(i).position()));
      stops.add(anchors.get(i));
    }
    List<Edge> laid = new ArrayList<>();
    List<Point> bends = new ArrayList<>();
    Node from = draft.junctions().at(stops.get(0));
    for (int i = 1; i < stops.size(); i++) {
      Anchor stop = stops.get(i);
      if (stop instanceof Anchor.Free && i < stops.size() - 1) {
        bends.add(stop.position());
        continue;
      }
      Node to = draft.junctions().at(stop);
      if (!to.id().equals(from.id())) {
        Edge edge = draft.addEdge(from, to, kindBetween(from, to, kind));
        laid.add(draft.put(edge.toBuilder().name(name).bends(bends).build()));
      } else if (!bends.isEmpty()) {
        throw new IllegalArgumentException("A taxiway cannot end where it starts");
      }
      bends.clear();
      from = to;
    }
    if (laid.isEmpty()) {
      throw new IllegalArgumentException("The two ends are in the same place");
    }
    for (Edge edge : laid) {
      draft.junctions().tidy(edge.from());
      draft.junctions().tidy(edge.to());
    }
    return laid;
  }

  private static EdgeKind kindBetween(Node from, Node to, EdgeKind kind) {
    boolean toStand = from.kind() == NodeKind.STAND || to.kind() == NodeKind.STAND;
    return toStand && kind == EdgeKind.TAXIWAY ? EdgeKind.LEAD_IN : kind;
  }
}
