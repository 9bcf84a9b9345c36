package org.towbar.ui.editor.internal.commands;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.towbar.model.Edge;
import org.towbar.model.EdgeKind;
import org.towbar.model.Layout;
import org.towbar.model.Point;
import org.towbar.model.Polyline;

/** Finds where a straight line crosses a layout's taxiways and runways. */
final class Crossings {
  private Crossings() {}

  /** The crossings in order from the start, leaving out any at the line's own ends. */
  static List<Anchor.OnEdge> between(Layout layout, Point start, Point end) {
    List<Anchor.OnEdge> found = new ArrayList<>();
    for (Edge edge : layout.edges()) {
      if (edge.kind() != EdgeKind.LEAD_IN) {
        for (Point at : Polyline.of(start, end).crossings(layout.line(edge))) {
          if (Math.min(at.distanceTo(start), at.distanceTo(end)) > Junctions.SAME_PLACE_METRES) {
            found.add(new Anchor.OnEdge(edge.id(), at));
          }
        }
      }
    }
    found.sort(Comparator.comparingDouble(anchor -> anchor.position().distanceTo(start)));
    return found;
  }
}
