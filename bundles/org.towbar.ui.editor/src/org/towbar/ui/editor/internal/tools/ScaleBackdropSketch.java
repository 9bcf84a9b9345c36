package org.towbar.ui.editor.internal.tools;

import java.util.List;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.towbar.model.Point;
import org.towbar.ui.editor.internal.commands.Anchor;
import org.towbar.ui.editor.internal.commands.PlaceBackdrop;
import org.towbar.ui.editor.internal.policies.Proposal;
import org.towbar.ui.editor.internal.viewer.Snapper;
import org.towbar.ui.widgets.Dialogs;

/** Scales the backdrop from two of its points whose distance is known. */
final class ScaleBackdropSketch implements Sketch {
  private static final String TITLE = "Scale Backdrop";

  @Override
  public String prompt(int clicks) {
    return clicks == 0
        ? "Click a point of the image, such as the end of a runway."
        : "Click a second point, whose distance from the first you know.";
  }

  @Override
  public Anchor aim(Snapper snapper, List<Anchor> clicks, Point at) {
    return new Anchor.Free(at);
  }

  @Override
  public Proposal propose(List<Anchor> anchors) {
    return Proposal.aiming(Sketch.last(anchors), anchors.size() < 2 ? "" : Sketch.lastLeg(anchors))
        .withGuide(Sketch.positions(anchors));
  }

  @Override
  public boolean isComplete(List<Anchor> clicks) {
    return clicks.size() == 2;
  }

  @Override
  public Proposal conclude(List<Anchor> clicks) {
    Point first = clicks.get(0).position();
    Point second = clicks.get(1).position();
    InputDialog dialog =
        new InputDialog(
            Dialogs.shell(),
            TITLE,
            "The real distance between the two points, in metres:",
            Long.toString(Math.round(first.distanceTo(second))),
            text -> metres(text) > 0 ? null : "Give a number from 1 to 99999, such as 3300");
    return dialog.open() == Window.OK
        ? Proposal.of(
            PlaceBackdrop.toScale(first, second, metres(dialog.getValue())), clicks.get(1), "")
        : propose(clicks);
  }

  private static double metres(String text) {
    String number = text.strip();
    return number.matches("[1-9]\\d{0,4}([.,]\\d{1,2})?")
        ? Double.parseDouble(number.replace(',', '.'))
        : 0;
  }

  @Override
  public boolean repeats() {
    return false;
  }
}
