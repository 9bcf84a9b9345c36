package org.towbar.ui.editor.internal.tools;

import java.util.List;
import org.towbar.model.EdgeKind;
import org.towbar.model.NodeKind;
import org.towbar.model.Point;
import org.towbar.ui.editor.internal.commands.AddHoldingPoint;
import org.towbar.ui.editor.internal.commands.Anchor;
import org.towbar.ui.editor.internal.policies.Proposal;
import org.towbar.ui.editor.internal.viewer.Snapper;

/** A holding point: one click on a taxiway. */
final class HoldingPointSketch implements Sketch {
  @Override
  public String prompt(int clicks) {
    return "Click on a taxiway to put a holding point there.";
  }

  @Override
  public Anchor aim(Snapper snapper, List<Anchor> clicks, Point at) {
    return snapper.snap(
        at,
        node -> node.kind() == NodeKind.JUNCTION,
        edge -> edge.kind() == EdgeKind.TAXIWAY || edge.kind() == EdgeKind.APRON);
  }

  @Override
  public Proposal propose(List<Anchor> anchors) {
    return Proposal.of(new AddHoldingPoint(anchors.get(0)), anchors.get(0), "");
  }

  @Override
  public boolean isComplete(List<Anchor> clicks) {
    return true;
  }
}
