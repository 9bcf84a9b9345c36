package org.towbar.ui.editor.internal.tools;

import java.util.List;
import org.towbar.model.Point;
import org.towbar.ui.editor.internal.commands.Anchor;
import org.towbar.ui.editor.internal.policies.Proposal;
import org.towbar.ui.editor.internal.viewer.Captions;
import org.towbar.ui.editor.internal.viewer.Snapper;

/** What a click-by-click tool makes of its clicks. */
interface Sketch {
  /** What to tell the planner after so many clicks. */
  String prompt(int clicks);

  /** Where the next click would land. */
  default Anchor aim(Snapper snapper, List<Anchor> clicks, Point at) {
    return snapper.snap(squared(snapper, clicks, at));
  }

  /** What the anchors would make. The last one may be the mouse, and not yet a click. */
  Proposal propose(List<Anchor> anchors);

  /** Whether these clicks are all that it needs. */
  boolean isComplete(List<Anchor> clicks);

  /** What to do in the end, which may mean asking for more. */
  default Proposal conclude(List<Anchor> clicks) {
    return propose(clicks);
  }

  /** Whether the tool stays in hand for another go. */
  default boolean repeats() {
    return true;
  }

  static Point squared(Snapper snapper, List<Anchor> clicks, Point at) {
    return clicks.isEmpty() ? at : snapper.squared(last(clicks).position(), at);
  }

  static Anchor last(List<Anchor> anchors) {
    return anchors.get(anchors.size() - 1);
  }

  static List<Point> positions(List<Anchor> anchors) {
    return anchors.stream().map(Anchor::position).toList();
  }

  /** The length and bearing of the last leg. */
  static String lastLeg(List<Anchor> anchors) {
    return Captions.leg(anchors.get(anchors.size() - 2).position(), last(anchors).position());
  }
}
