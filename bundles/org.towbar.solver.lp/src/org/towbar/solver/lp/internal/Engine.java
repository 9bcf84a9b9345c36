package org.towbar.solver.lp.internal;

import org.towbar.solver.Progress;

/** Turns orders into times. */
interface Engine {
  /**
   * Gives each event of one group the earliest time that the orders allow.
   *
   * @param events all the group's events, each after those that it waits for
   */
  void solve(int[] events, Progress progress);
}
