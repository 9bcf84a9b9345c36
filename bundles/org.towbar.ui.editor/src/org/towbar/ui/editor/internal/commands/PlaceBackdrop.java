package org.towbar.ui.editor.internal.commands;

import org.towbar.model.Backdrop;
import org.towbar.model.Point;

/** Moves, turns and scales the backdrop so that two of its points land on two positions. */
public record PlaceBackdrop(Point first, Point firstTarget, Point second, Point secondTarget)
    implements Edit {
  /** Keeps the first point and the direction, and makes the two points lie so far apart. */
  public static PlaceBackdrop toScale(Point first, Point second, double metres) {
    double factor = metres / Math.max(1e-9, first.distanceTo(second));
    return new PlaceBackdrop(first, first, second, first.towards(second, factor));
  }

  @Override
  public String label() {
    return "place backdrop";
  }

  @Override
  public void apply(LayoutDraft draft) {
    Backdrop old =
        draft
            .original()
            .backdrop()
            .orElseThrow(() -> new IllegalArgumentException("There is no backdrop"));
    if (first.equals(second) || firstTarget.equals(secondTarget)) {
      throw new IllegalArgumentException("The two points must lie apart");
    }
    double factor = firstTarget.distanceTo(secondTarget) / first.distanceTo(second);
    double turn = firstTarget.bearingTo(secondTarget) - first.bearingTo(second);
    double reach = first.distanceTo(old.topLeft()) * factor;
    double bearing = Math.toRadians(first.bearingTo(old.topLeft()) + turn);
    draft.setBackdrop(
        new Backdrop(
            old.path(),
            firstTarget.plus(reach * Math.sin(bearing), reach * Math.cos(bearing)),
            old.metresPerPixel() * factor,
            Math.IEEEremainder(old.rotationDegrees() + turn, 360),
            old.opacity(),
            old.stretch()));
  }
}
