package org.towbar.solver.runway;

/**
 * A flight that waits for a time on its runway.
 *
 * @param dueMs when it joined the queue, which decides who came first
 * @param readyMs the soonest that it can use the runway
 * @param urgentMs from when a later time also holds up the next aircraft on its stand; {@link
 *     RunwaySchedule#NEVER} if none follows
 * @param hasSlot whether it must take off soon after it is due
 */
public record RunwayRequest(
    int task, RunwayMovement movement, long dueMs, long readyMs, long urgentMs, boolean hasSlot) {

  /** A departure whose stand is wanted passes those that came up to this long before it. */
  public static final long MOST_PASSED_MS = 15 * 60_000;

  /** The number that it shares with the other landings, or take-offs, of its runway end. */
  int queue() {
    return 2 * movement.end() + (movement.lands() ? 0 : 1);
  }

  public RunwayRequest outOfFlow() {
    return new RunwayRequest(task, movement.outOfFlow(), dueMs, readyMs, urgentMs, hasSlot);
  }

  public RunwayRequest notBefore(long ms) {
    return ms <= readyMs ? this : new RunwayRequest(task, movement, dueMs, ms, urgentMs, hasSlot);
  }
}
