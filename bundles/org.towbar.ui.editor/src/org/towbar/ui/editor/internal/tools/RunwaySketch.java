package org.towbar.ui.editor.internal.tools;

import java.util.List;
import org.towbar.ui.editor.internal.commands.AddRunway;
import org.towbar.ui.editor.internal.commands.Anchor;
import org.towbar.ui.editor.internal.policies.Proposal;

/** A runway, from one end to the other. */
final class RunwaySketch implements Sketch {
  @Override
  public String prompt(int clicks) {
    return clicks == 0 ? "Click one end of the runway." : "Click its other end. Shift squares.";
  }

  @Override
  public Proposal propose(List<Anchor> anchors) {
    Anchor end = Sketch.last(anchors);
    return anchors.size() < 2
        ? Proposal.aiming(end, "")
        : Proposal.of(new AddRunway(anchors.get(0), end), end, Sketch.lastLeg(anchors));
  }

  @Override
  public boolean isComplete(List<Anchor> clicks) {
    return clicks.size() == 2;
  }
}
