package org.towbar.solver.qpptw.routing;

import org.towbar.solver.Opening;

/**
 * What a landing's time on the runway costs the queue behind it.
 *
 * @param freeRollMs a landing roll up to this long holds nobody up
 * @param queued how many flights each second beyond that delays
 */
record QueueBehind(long freeRollMs, int queued) {
  static final QueueBehind NONE = new QueueBehind(0, 0);

  long costMs(Opening opening) {
    return queued * Math.max(0, opening.path().rollMs() - freeRollMs);
  }
}
