package org.towbar.analysis;

import java.util.Arrays;
import org.towbar.model.Plan;
import org.towbar.model.PlannedFlight;
import org.towbar.model.Trajectory;

/**
 * A delay in three parts, which add up to it exactly.
 *
 * @param holdMs before moving off: on the stand, or for an arrival in the air or on the runway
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
    waitMs -= Arrays.stream(plan.travelTimes(flight).stepsMs(path, flight.pushbackMs())).sum();
    // A short cut, across a runway or off a standard route, wins back some of the time stood still.
    holdMs = Math.min(holdMs, flight.delayMs());
    waitMs = Math.min(waitMs, flight.delayMs() - holdMs);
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
