package org.towbar.solver.qpptw.routing;

/**
 * What the runway schedule asks of a flight's route.
 *
 * @param notBeforeMs the soonest that it may land or take off
 * @param landByMs the latest that it may land
 * @param standFreeMs when its stand is expected to be free of aircraft that are not yet booked
 * @param mostCostMs the most that the route may cost besides its time, over the best route
 * @param keepsFlow whether it must stay on its own side of each change of direction
 */
record Turn(
    long notBeforeMs,
    long landByMs,
    long standFreeMs,
    long mostCostMs,
    boolean keepsFlow,
    QueueBehind behind) {
  static final Turn ANY = from(-Timeline.FOREVER, -Timeline.FOREVER, true);

  static Turn from(long notBeforeMs, long standFreeMs, boolean keepsFlow) {
    return new Turn(
        notBeforeMs, Timeline.FOREVER, standFreeMs, Timeline.FOREVER, keepsFlow, QueueBehind.NONE);
  }

  Turn landingBy(long ms, long costingAtMostMs) {
    return new Turn(notBeforeMs, ms, standFreeMs, costingAtMostMs, keepsFlow, behind);
  }

  Turn aheadOf(QueueBehind queue) {
    return new Turn(notBeforeMs, landByMs, standFreeMs, mostCostMs, keepsFlow, queue);
  }
}
