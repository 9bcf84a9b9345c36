package org.towbar.ui.editor.internal.tools;

import java.util.List;
import java.util.Optional;
import org.towbar.model.EdgeKind;
import org.towbar.model.NodeKind;
import org.towbar.model.Point;
import org.towbar.ui.editor.internal.commands.AddStands;
import org.towbar.ui.editor.internal.commands.Anchor;
import org.towbar.ui.editor.internal.commands.StandSites;
import org.towbar.ui.editor.internal.policies.Proposal;
import org.towbar.ui.editor.internal.viewer.Captions;
import org.towbar.ui.editor.internal.viewer.MapViewer;
import org.towbar.ui.editor.internal.viewer.Snapper;

/** A stand: one click in the open, or a click on a taxiway and then one for the stand. */
record StandSketch(MapViewer viewer, StandOptions options) implements Sketch {
  @Override
  public String prompt(int clicks) {
    return clicks == 0
        ? "Click where the stand goes, or first on the taxiway where its lead-in starts."
        : "Click where the stand goes.";
  }

  @Override
  public Anchor aim(Snapper snapper, List<Anchor> clicks, Point at) {
    return clicks.isEmpty()
        ? snapper.snap(
            at, node -> node.kind() != NodeKind.STAND, edge -> edge.kind() != EdgeKind.LEAD_IN)
        : new Anchor.Free(Sketch.squared(snapper, clicks, at));
  }

  @Override
  public Proposal propose(List<Anchor> anchors) {
    Anchor last = Sketch.last(anchors);
    if (!isComplete(anchors)) {
      return Proposal.aiming(last, "Start the lead-in here");
    }
    AddStands.Site site =
        anchors.size() == 1
            ? new StandSites(viewer.map().airport()).at(last.position())
            : new AddStands.Site(last.position(), Optional.of(anchors.get(0)));
    String caption =
        site.taxiway()
            .map(start -> Captions.leg(start.position(), site.position()))
            .orElse("No taxiway near");
    return Proposal.of(
        new AddStands(List.of(site), options.firstName(viewer.layout(), site.position())),
        last,
        caption);
  }

  @Override
  public boolean isComplete(List<Anchor> clicks) {
    return Sketch.last(clicks) instanceof Anchor.Free;
  }
}
