package org.towbar.ui.editor.internal.policies;

import java.util.List;
import java.util.Optional;
import org.eclipse.gef.Request;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.towbar.model.Edge;
import org.towbar.model.Point;
import org.towbar.ui.editor.internal.commands.Anchor;
import org.towbar.ui.editor.internal.commands.MoveElements;
import org.towbar.ui.editor.internal.commands.ReconnectEdge;
import org.towbar.ui.editor.internal.viewer.Captions;
import org.towbar.ui.editor.internal.viewer.Grip;
import org.towbar.ui.workspace.Selection;

/** Takes the end of an edge to another node, onto another edge, or into the open. */
@NonNullByDefault({})
public final class ReconnectPolicy extends ProposingPolicy {
  @Override
  Optional<Proposal> propose(Request request) {
    return drag(request, REQ_RECONNECT_TARGET)
        .flatMap(drag -> drag.grip().map(grip -> reconnect(drag, grip)));
  }

  private Proposal reconnect(DragRequest drag, Grip grip) {
    Edge edge = grip.edge();
    boolean atStart = grip.index() == 0;
    String held = atStart ? edge.from() : edge.to();
    boolean alone = viewer().layout().edgesAt(held).size() == 1;
    Anchor target =
        viewer()
            .snapper(drag.modifiers())
            .snap(
                drag.end(),
                node ->
                    !node.id().equals(edge.otherEnd(held)) && !(alone && node.id().equals(held)),
                other -> !other.id().equals(edge.id()));
    if (alone && target instanceof Anchor.Free) {
      // The node is this edge's alone, so it comes along: a stand stays on its lead-in.
      Point from = grip.position();
      Point to = target.position();
      Selection node = Selection.ofLayout(List.of(held), List.of());
      return Proposal.of(
          new MoveElements(node, to.x() - from.x(), to.y() - from.y()),
          target,
          Captions.leg(from, to));
    }
    String caption = target instanceof Anchor.Free ? "Detach" : "Reconnect";
    return Proposal.of(new ReconnectEdge(edge.id(), atStart, target), target, caption);
  }
}
