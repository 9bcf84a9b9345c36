package org.towbar.model;

/**
 * Something in a legal plan that the planner must be told.
 *
 * @param code one of the constants here, or a solver's own
 * @param flightId the flight concerned, or empty if it is the whole plan
 */
public record Warning(String code, String flightId, String message) {
  public static final String HELD_ON_RUNWAY = "held-on-runway";
  public static final String STAND_OCCUPIED = "stand-occupied";
  public static final String SHORT_RUNWAY = "short-runway";
  public static final String BACKTRACK = "backtrack";
  public static final String SLOT_MISSED = "slot-missed";
  public static final String OVERLOADED = "overloaded";
  public static final String RUNWAY_USE = "runway-use";
  public static final String AGAINST_FLOW = "against-flow";
  public static final String RULE_NOT_FOLLOWED = "rule-not-followed";
  public static final String DELAY_CAP_EXCEEDED = "delay-cap-exceeded";
}
