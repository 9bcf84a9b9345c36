package org.towbar.solver.runway;

import org.towbar.model.Rule;
import org.towbar.model.Settings;

/**
 * The two ways in which runways are modelled. {@link #of} is the one place that chooses between
 * them.
 */
public enum RunwayModel {
  /**
   * As in release 1.0, a runway is a set of nodes. A flight keeps to one of them, and a landing is
   * given in advance.
   */
  FIXED_NODES,
  /**
   * Landings and take-offs are scheduled, exits and entries are chosen, and nobody stops near a
   * runway.
   */
  SCHEDULED;

  public static RunwayModel of(Settings settings) {
    return settings.follows(Rule.RUNWAY_MODEL) ? SCHEDULED : FIXED_NODES;
  }

  /** Whether the network marks where an aircraft is not clear of a runway. */
  public boolean hasStrips() {
    return this == SCHEDULED;
  }

  /**
   * Whether a flight that names a runway end picks its exit or entry, and a plan times the
   * landings.
   */
  public boolean plansMovements() {
    return this == SCHEDULED;
  }

  /** Whether a rule holds that only scheduled runways can keep. */
  public boolean keeps(Rule rule, Settings settings) {
    return this == SCHEDULED && settings.follows(rule);
  }
}
