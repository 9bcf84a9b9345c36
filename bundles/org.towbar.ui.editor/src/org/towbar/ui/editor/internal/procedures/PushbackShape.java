package org.towbar.ui.editor.internal.procedures;

import java.util.List;
import org.towbar.model.Polyline;
import org.towbar.model.PushbackProcedure;

/**
 * One pushback procedure as it is drawn and listed.
 *
 * @param path from the stand to the stop point, or along the lead-in if it is left under power
 * @param ms from start-up until the aircraft moves off under its own power
 * @param blocked the edges that nobody else can use at some time during the push
 */
public record PushbackShape(
    PushbackProcedure procedure, Polyline path, long ms, List<Polyline> blocked) {

  public boolean isPushed() {
    return procedure.stop() != null;
  }

  /** The bearing of the nose as the aircraft moves off. */
  public double facing() {
    return isPushed()
        ? path.end().bearingTo(path.pointAt(Math.max(0, path.lengthMetres() - 5)))
        : path.start().bearingTo(path.pointAt(5));
  }
}
