package org.towbar.solver.qpptw.internal.search;

/**
 * What one search must find.
 *
 * @param startMs the soonest that it may enter its first link
 * @param leaveByMs when it must be off its first link, for the next aircraft on its stand
 * @param standFreeMs the soonest that it may enter its last link
 * @param deadlineMs the latest that it may arrive
 * @param soonestStart whether starting early counts for more than arriving early
 */
record Request(
    int task,
    long startMs,
    long leaveByMs,
    long standFreeMs,
    long deadlineMs,
    boolean soonestStart,
    GiveWay giveWay) {

  /** The earliest arrival, with no latest time for anything. */
  static Request quickest(int task, long startMs, long standFreeMs) {
    return new Request(
        task, startMs, Timeline.FOREVER, standFreeMs, Timeline.FOREVER, false, GiveWay.NOWHERE);
  }

  Request between(long newStartMs, long newDeadlineMs) {
    return new Request(
        task, newStartMs, leaveByMs, standFreeMs, newDeadlineMs, soonestStart, giveWay);
  }
}
