package org.towbar.solver.lp.internal;

import org.towbar.solver.Progress;

/** All constraints are differences, so the LP's optimum is the longest path to each event. */
record NetworkEngine(Timetable timetable, Orders orders) implements Engine {
  @Override
  public void solve(int[] events, Progress progress) {
    for (int event : events) {
      long ms = timetable.unhinderedMs(event);
      for (int constraint = orders.first(event);
          constraint != Orders.NONE;
          constraint = orders.next(constraint)) {
        ms = Math.max(ms, timetable.timeMs(orders.source(constraint)));
      }
      timetable.set(event, ms);
    }
  }
}
