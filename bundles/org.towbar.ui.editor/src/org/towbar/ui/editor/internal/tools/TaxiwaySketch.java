package org.towbar.ui.editor.internal.tools;

import java.util.List;
import org.towbar.ui.editor.internal.commands.AddTaxiway;
import org.towbar.ui.editor.internal.commands.Anchor;
import org.towbar.ui.editor.internal.policies.Proposal;

/** A taxiway, click by click. It ends where a click lands on the network. */
final class TaxiwaySketch implements Sketch {
  @Override
  public String prompt(int clicks) {
    return clicks == 0
        ? "Click where the taxiway starts. Ctrl turns snapping off."
        : "Click each bend. End on the network, or double-click. Shift squares; Backspace steps back.";
  }

  @Override
  public Proposal propose(List<Anchor> anchors) {
    return anchors.size() < 2
        ? Proposal.aiming(Sketch.last(anchors), "")
        : Proposal.of(new AddTaxiway(anchors), Sketch.last(anchors), Sketch.lastLeg(anchors));
  }

  @Override
  public boolean isComplete(List<Anchor> clicks) {
    return clicks.size() > 1 && !(Sketch.last(clicks) instanceof Anchor.Free);
  }
}
