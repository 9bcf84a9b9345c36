package org.towbar.analysis;

import org.towbar.model.Plan;
import org.towbar.model.PlannedFlight;
import org.towbar.model.Trajectory;

/**
 * A delay in three parts, which add up to it exactly.
 *
 * @param holdMs before moving off: on the stand, or for an arrival on the runway
 * @param waitMs standing still on the way
 * @param detourMs the extra length of its path
 */
public record DelayParts(long holdMs, long waitMs, long detourMs) {
  public static final DelayParts NONE = new DelayParts(0, 0, 0);

  public static DelayParts of(Plan plan, PlannedFlight flight) {
    if (flight.delayMs() == 0) {
      return NONE;
    }
    Trajectory path = flight.trajectory();
    long holdMs = path.startMs() - plan.earliestStartMs(flight);
    long waitMs = path.endMs() - path.startMs();
    for (int step = 0; step < path.steps(); step++) {
      waitMs -= plan.leastMs(flight, step);
    }
    return new DelayParts(holdMs, waitMs, flight.delayMs() - holdMs - waitMs);
  }

  public long totalMs() {
    return holdMs + waitMs + detourMs;
  }

  public long ms(Part part) {
    return switch (part) {
      case HOLD -> holdMs;
      case WAIT -> waitMs;
      case DETOUR -> detourMs;
    };
  }

  public DelayParts plus(DelayParts other) {
    return new DelayParts(holdMs + other.holdMs, waitMs + other.waitMs, detourMs + other.detourMs);
  }
}
