package org.towbar.solver.movement;

/**
 * One part of a flight's movement, from {@code fromMs} up to {@code untilMs}.
 *
 * @param fromStep the first step of the route that it covers, as {@code untilStep} is the one after
 *     its last. They are equal for a phase on the runway or the stand.
 */
public record Phase(Kind kind, long fromMs, long untilMs, int fromStep, int untilStep) {

  /** In the order in which they can occur. */
  public enum Kind {
    /** From the threshold to the exit. */
    LANDING,
    /** The push and the engine start, with any wait before moving off. */
    PUSH,
    TAXI,
    /** From the start of the roll until the runway is free again. */
    TAKE_OFF
  }
}
