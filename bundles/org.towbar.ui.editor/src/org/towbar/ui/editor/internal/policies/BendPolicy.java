package org.towbar.ui.editor.internal.policies;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.gef.Request;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.towbar.model.Figures;
import org.towbar.model.Point;
import org.towbar.model.Polyline;
import org.towbar.ui.editor.internal.commands.Anchor;
import org.towbar.ui.editor.internal.commands.BendEdge;
import org.towbar.ui.editor.internal.viewer.Grip;

/** Adds and moves an edge's bends. One that is dragged back into line goes away. */
@NonNullByDefault({})
public final class BendPolicy extends ProposingPolicy {
  private static final double STRAIGHT_PIXELS = 4;

  @Override
  Optional<Proposal> propose(Request request) {
    return drag(request, REQ_MOVE_BENDPOINT)
        .flatMap(drag -> drag.grip().map(grip -> bend(drag, grip)));
  }

  private Proposal bend(DragRequest drag, Grip grip) {
    List<Point> points = new ArrayList<>(viewer().layout().line(grip.edge()).points());
    if (grip.kind() == Grip.Kind.BEND) {
      points.remove(grip.index());
    }
    Point before = points.get(grip.index() - 1);
    Point at = viewer().snapper(drag.modifiers()).squared(before, drag.end());
    double off = at.distanceTo(at.nearestOn(before, points.get(grip.index())));
    if (viewer().map().viewport().pixels(off) > STRAIGHT_PIXELS) {
      points.add(grip.index(), at);
    }
    Polyline line = new Polyline(points);
    return Proposal.of(
        new BendEdge(grip.edge().id(), line.bends()),
        new Anchor.Free(at),
        Figures.metres(line.lengthMetres()));
  }
}
