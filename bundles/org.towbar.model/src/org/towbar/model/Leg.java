package org.towbar.model;

/**
 * One part of a {@link Trajectory}. A leg that moves lasts until the next leg's first step. One
 * that has no steps is a stop before its first step.
 *
 * @param ms the duration of a landing or a service. Other legs take the time of their steps and of
 *     the flight's pushback, and have 0 here.
 */
public record Leg(Kind kind, int firstStep, long ms) {

  /** What the aircraft does on a leg. */
  public enum Kind {
    /** From the threshold to the exit. It has no steps. */
    LANDING,
    /** The engines are started on the stand, which is left under power. It has no steps. */
    START_UP,
    /**
     * The first link, with any pushback done on it and the aircraft turned at its end, as in the
     * paper.
     */
    MOVE_OFF,
    /** Tail first over several links. The next step leads back along the last of them. */
    PUSH,
    TAXI,
    /** A stop for work on the aircraft, which keeps the link that it came by. It has no steps. */
    SERVICE
  }
}
