package org.towbar.analysis.internal;

import org.towbar.model.Plan;
import org.towbar.model.PlannedFlight;
import org.towbar.model.Trajectory;

/** A flight on a route, its own or one that it might have taken, with each step's least time. */
record Journey(int flight, Trajectory route, long[] stepsMs) {
  static Journey of(Plan plan, int index, Trajectory route) {
    PlannedFlight flight = plan.flights().get(index);
    return new Journey(index, route, plan.travelTimes(flight).stepsMs(route, flight.pushbackMs()));
  }

  /** A step of a run from an earlier one. The step after the last is the instant of arriving. */
  Passage passage(int first, int step, long fromMs, long untilMs) {
    long offsetMs = 0;
    for (int before = first; before < step; before++) {
      offsetMs += stepsMs[before];
    }
    boolean end = step == route.steps();
    return new Passage(
        flight,
        step - first,
        route.link(end ? step - 1 : step),
        offsetMs,
        end ? 1 : stepsMs[step],
        fromMs,
        untilMs);
  }
}
