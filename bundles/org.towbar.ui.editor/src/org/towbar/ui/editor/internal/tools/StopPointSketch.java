package org.towbar.ui.editor.internal.tools;

import java.util.List;
import org.towbar.model.PushbackProcedure;
import org.towbar.ui.editor.internal.commands.Anchor;
import org.towbar.ui.editor.internal.policies.Proposal;
import org.towbar.ui.editor.internal.procedures.PushbackEditor;

/** One more stop point for the pushbacks of the selected stand. */
record StopPointSketch(PushbackEditor pushbacks) implements Sketch {
  @Override
  public String prompt(int clicks) {
    return "Click on the lane where the tug is to stop.";
  }

  @Override
  public Proposal propose(List<Anchor> anchors) {
    Anchor aim = Sketch.last(anchors);
    return new Proposal(
        pushbacks.adding(new PushbackProcedure(aim.position(), null)), aim, "", List.of());
  }

  @Override
  public boolean isComplete(List<Anchor> clicks) {
    return true;
  }

  @Override
  public boolean repeats() {
    return false;
  }
}
