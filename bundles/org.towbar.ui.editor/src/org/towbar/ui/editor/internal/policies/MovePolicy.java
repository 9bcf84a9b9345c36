package org.towbar.ui.editor.internal.policies;

import java.util.List;
import java.util.Optional;
import org.eclipse.gef.Request;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.towbar.model.Edge;
import org.towbar.model.EdgeKind;
import org.towbar.model.Node;
import org.towbar.model.NodeKind;
import org.towbar.model.Point;
import org.towbar.ui.editor.internal.commands.Anchor;
import org.towbar.ui.editor.internal.commands.AttachNode;
import org.towbar.ui.editor.internal.commands.MoveElements;
import org.towbar.ui.editor.internal.viewer.Captions;
import org.towbar.ui.editor.internal.viewer.Snapper;
import org.towbar.ui.workspace.Selection;

/** Moves the selection. A single node that is dropped on another, or on an edge, joins it. */
@NonNullByDefault({})
public final class MovePolicy extends ProposingPolicy {
  @Override
  Optional<Proposal> propose(Request request) {
    return drag(request, REQ_MOVE).map(this::move);
  }

  private Proposal move(DragRequest drag) {
    Selection moved = viewer().selection();
    Snapper snapper = viewer().snapper(drag.modifiers());
    Point end = snapper.squared(drag.start(), drag.end());
    double east = end.x() - drag.start().x();
    double north = end.y() - drag.start().y();
    Proposal plain =
        Proposal.of(
            new MoveElements(moved, east, north),
            new Anchor.Free(end),
            Captions.leg(drag.start(), end));
    if (moved.nodes().size() != 1 || !moved.edges().isEmpty()) {
      return plain;
    }
    Node node = viewer().layout().node(moved.nodes().iterator().next());
    boolean stand = node.kind() == NodeKind.STAND;
    List<Edge> own = viewer().layout().edgesAt(node.id());
    Anchor target =
        snapper.snap(
            node.position().plus(east, north),
            other -> !stand && other.kind() != NodeKind.STAND && !other.id().equals(node.id()),
            edge -> !stand && edge.kind() != EdgeKind.LEAD_IN && !own.contains(edge));
    return target instanceof Anchor.Free
        ? plain
        : Proposal.of(
            new AttachNode(node.id(), target),
            target,
            target instanceof Anchor.AtNode ? "Merge" : "Join");
  }
}
