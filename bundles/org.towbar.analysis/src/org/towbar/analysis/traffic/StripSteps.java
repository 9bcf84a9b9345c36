package org.towbar.analysis.traffic;

import org.towbar.model.Network;
import org.towbar.model.Trajectory;

/** Where on its route an aircraft of some length enters and leaves the strip of one runway. */
record StripSteps(Network network, Trajectory path, String runway, double lengthMetres) {

  /** The first of the steps in the strip that lead up to a vertex; that vertex if none does. */
  int enteredBefore(int index) {
    int entered = index;
    while (entered > 0 && isInStrip(entered - 1)) {
      entered--;
    }
    return entered;
  }

  /** The end of the steps in the strip that follow a vertex; that vertex if none does. */
  int leftAfter(int index) {
    int left = index;
    while (left < path.steps() && isInStrip(left)) {
      left++;
    }
    return left;
  }

  private boolean isInStrip(int step) {
    return network.strips(path.link(step), lengthMetres).contains(runway);
  }
}
