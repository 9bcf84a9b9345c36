package org.towbar.model;

import org.eclipse.jdt.annotation.Nullable;

/**
 * One way off a stand, as a planner has laid it down.
 *
 * @param stop where the tug stops, which routing moves to the nearest node of the network; or null
 *     if the aircraft starts its engines on the stand and leaves under its own power
 * @param largestCode the largest aircraft that may use it, or null for any
 */
public record PushbackProcedure(@Nullable Point stop, @Nullable WingspanCode largestCode) {

  public PushbackProcedure withStop(Point value) {
    return new PushbackProcedure(value, largestCode);
  }

  public PushbackProcedure withLargestCode(@Nullable WingspanCode value) {
    return new PushbackProcedure(stop, value);
  }

  public boolean admits(WingspanCode aircraft) {
    WingspanCode limit = largestCode;
    return limit == null || limit.admits(aircraft);
  }
}
