package org.towbar.solver;

import java.util.BitSet;
import java.util.List;

/**
 * What a route costs besides its time: crossing a runway, and leaving the standard ways. A cost is
 * given in milliseconds, as the time that a route must save to be worth it. Immutable.
 */
final class RouteCosts {

  /** Time alone counts. */
  static final RouteCosts NONE = new RouteCosts(new BitSet(), 0, List.of(), 0);

  /**
   * The same, but its tables know that an aircraft cannot go back along the link that it came by.
   */
  static final RouteCosts NONE_BY_ARC = new RouteCosts(new BitSet(), 0, List.of(), 0);

  private final BitSet ontoRunway;
  private final int crossingMs;
  private final BitSet[] avoided;
  private final int leavingMs;

  /**
   * @param ontoRunway the arcs that end on a runway
   * @param avoided sets of arcs, such as those off a standard route. Each costs on every entry.
   */
  RouteCosts(BitSet ontoRunway, int crossingMs, List<BitSet> avoided, int leavingMs) {
    this.ontoRunway = ontoRunway;
    this.crossingMs = crossingMs;
    this.avoided = avoided.toArray(BitSet[]::new);
    this.leavingMs = leavingMs;
  }

  int turnCostMs(int from, int onto) {
    int ms = ontoRunway.get(from) ? crossingMs : 0;
    for (BitSet arcs : avoided) {
      ms += arcs.get(onto) && !arcs.get(from) ? leavingMs : 0;
    }
    return ms;
  }

  /** The cost of a route's first arc under its own power. */
  int startCostMs(int arc) {
    int ms = 0;
    for (BitSet arcs : avoided) {
      ms += arcs.get(arc) ? leavingMs : 0;
    }
    return ms;
  }
}
