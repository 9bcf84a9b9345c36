package org.towbar.ui.editor.internal.tools;

import java.util.List;
import org.towbar.model.Area;
import org.towbar.model.Point;
import org.towbar.model.Polyline;
import org.towbar.ui.editor.internal.commands.Anchor;
import org.towbar.ui.editor.internal.commands.ChangeArea;
import org.towbar.ui.editor.internal.commands.Edit;
import org.towbar.ui.editor.internal.policies.Proposal;
import org.towbar.ui.editor.internal.viewer.Captions;
import org.towbar.ui.editor.internal.viewer.Snapper;
import org.towbar.ui.map.MapCanvas;

/** An apron or a building, corner by corner. A click on the first corner closes it. */
record AreaSketch(Area.Kind kind) implements Sketch {
  @Override
  public String prompt(int clicks) {
    return clicks == 0
        ? "Click the first corner of the " + Captions.noun(kind) + "."
        : "Click each corner. End on the first, or double-click. Shift squares; Backspace steps back.";
  }

  @Override
  public Anchor aim(Snapper snapper, List<Anchor> clicks, Point at) {
    boolean closes =
        clicks.size() > 2
            && snapper.viewport().pixels(clicks.get(0).position().distanceTo(at))
                <= MapCanvas.REACH_PIXELS;
    return closes ? clicks.get(0) : new Anchor.Free(Sketch.squared(snapper, clicks, at));
  }

  @Override
  public Proposal propose(List<Anchor> anchors) {
    if (anchors.size() < 2) {
      return Proposal.aiming(Sketch.last(anchors), "");
    }
    List<Point> corners = Sketch.positions(anchors).stream().distinct().toList();
    Edit edit = new ChangeArea("draw " + Captions.noun(kind), null, new Area(kind, "", corners));
    return Proposal.of(edit, Sketch.last(anchors), Sketch.lastLeg(anchors))
        .withGuide(
            Polyline.around(corners.size() < 2 ? Sketch.positions(anchors) : corners).points());
  }

  @Override
  public boolean isComplete(List<Anchor> clicks) {
    return clicks.size() > 3 && Sketch.last(clicks).equals(clicks.get(0));
  }
}
