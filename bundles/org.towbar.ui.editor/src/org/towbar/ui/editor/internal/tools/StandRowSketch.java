package org.towbar.ui.editor.internal.tools;

import java.util.List;
import org.towbar.model.Figures;
import org.towbar.model.Point;
import org.towbar.ui.editor.internal.commands.AddStands;
import org.towbar.ui.editor.internal.commands.Anchor;
import org.towbar.ui.editor.internal.commands.Edit;
import org.towbar.ui.editor.internal.commands.StandSites;
import org.towbar.ui.editor.internal.policies.Proposal;
import org.towbar.ui.editor.internal.viewer.MapViewer;
import org.towbar.ui.editor.internal.viewer.Snapper;

/** A row of stands, from the first to the last. */
record StandRowSketch(MapViewer viewer, StandOptions options) implements Sketch {
  @Override
  public String prompt(int clicks) {
    return clicks == 0
        ? "Click where the first stand goes, beside a taxiway."
        : "Click where the last stand goes. Shift squares.";
  }

  @Override
  public Anchor aim(Snapper snapper, List<Anchor> clicks, Point at) {
    return new Anchor.Free(Sketch.squared(snapper, clicks, at));
  }

  @Override
  public Proposal propose(List<Anchor> anchors) {
    Point first = anchors.get(0).position();
    Anchor last = Sketch.last(anchors);
    List<AddStands.Site> sites =
        new StandSites(viewer.map().airport()).row(first, last.position(), options.spacingMetres());
    if (sites.isEmpty()) {
      return Proposal.aiming(last, "Stands go beside a taxiway, not on it");
    }
    Edit edit = new AddStands(sites, options.firstName(viewer.layout(), first));
    return Proposal.of(edit, last, anchors.size() < 2 ? "" : Figures.count(sites.size(), "stand"));
  }

  @Override
  public boolean isComplete(List<Anchor> clicks) {
    return clicks.size() == 2;
  }
}
