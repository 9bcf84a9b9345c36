package org.towbar.ui.editor.internal.tools;

import java.util.List;
import org.towbar.model.Point;
import org.towbar.ui.editor.internal.commands.Anchor;
import org.towbar.ui.editor.internal.commands.PlaceBackdrop;
import org.towbar.ui.editor.internal.policies.Proposal;
import org.towbar.ui.editor.internal.viewer.Snapper;

/** Places the backdrop by showing where two of its points belong on the layout. */
final class AlignBackdropSketch implements Sketch {
  private static final List<String> PROMPTS =
      List.of(
          "Click a point of the image that the layout has too, such as the end of a runway.",
          "Click where that point is on the layout.",
          "Click a second point of the image, far from the first.",
          "Click where that point is on the layout.");

  @Override
  public String prompt(int clicks) {
    return PROMPTS.get(clicks);
  }

  @Override
  public Anchor aim(Snapper snapper, List<Anchor> clicks, Point at) {
    return clicks.size() % 2 == 0 ? new Anchor.Free(at) : snapper.snap(at);
  }

  @Override
  public Proposal propose(List<Anchor> anchors) {
    List<Point> points = Sketch.positions(anchors);
    Anchor last = Sketch.last(anchors);
    Proposal proposal =
        isComplete(anchors)
            ? Proposal.of(
                new PlaceBackdrop(points.get(0), points.get(1), points.get(2), points.get(3)),
                last,
                "")
            : Proposal.aiming(last, "");
    return proposal.withGuide(points.subList(points.size() > 2 ? 2 : 0, points.size()));
  }

  @Override
  public boolean isComplete(List<Anchor> clicks) {
    return clicks.size() == PROMPTS.size();
  }

  @Override
  public boolean repeats() {
    return false;
  }
}
