package org.towbar.solver;

import java.util.BitSet;

/**
 * What a route costs besides its time: crossing a runway, and leaving the standard ways. A cost is
 * given in milliseconds, as the time that a route must save to be worth it. Immutable.
 */
final class Preferences {

  /** Time alone counts. */
  static final Preferences NONE = new Preferences(new BitSet(), 0, new BitSet(), 0);

  /**
   * The same, but its tables know that an aircraft cannot go back along the link that it came by.
   */
  static final Preferences NONE_BY_ARC = new Preferences(new BitSet(), 0, new BitSet(), 0);

  private final BitSet ontoRunway;
  private final int crossingMs;
  private final BitSet offStandard;
  private final int leavingMs;

  /** Both sets hold arcs: those that end on a runway, and those off the standard ways. */
  Preferences(BitSet ontoRunway, int crossingMs, BitSet offStandard, int leavingMs) {
    this.ontoRunway = ontoRunway;
    this.crossingMs = crossingMs;
    this.offStandard = offStandard;
    this.leavingMs = leavingMs;
  }

  int turnCostMs(int from, int onto) {
    return (ontoRunway.get(from) ? crossingMs : 0)
        + (offStandard.get(onto) && !offStandard.get(from) ? leavingMs : 0);
  }

  /** The cost of an opening that ends with this arc. */
  int startCostMs(int arc) {
    return offStandard.get(arc) ? leavingMs : 0;
  }
}
