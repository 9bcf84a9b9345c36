package org.towbar.analysis.replay;

import java.util.ArrayList;
import java.util.List;
import org.towbar.model.Leg;
import org.towbar.model.Plan;
import org.towbar.model.PlannedFlight;
import org.towbar.model.Trajectory;

/**
 * One bar of a flight's timeline: from {@code fromMs} up to, but not including, {@code untilMs}.
 */
public record TimelineBar(Activity activity, long fromMs, long untilMs) {

  /** The bars from being due to arriving, in order and without gaps. */
  public static List<TimelineBar> of(Plan plan, PlannedFlight flight) {
    List<TimelineBar> bars = new ArrayList<>();
    Trajectory path = flight.trajectory();
    long beginMs = flight.dueMs() + path.startMs() - plan.earliestStartMs(flight);
    long startUpMs = beginMs + path.rollMs();
    long movingMs =
        path.has(Leg.Kind.PUSH)
            ? path.timeMs(path.pushbackSteps())
            : startUpMs + flight.pushbackMs();
    add(bars, Activity.HOLD, flight.dueMs(), beginMs);
    add(bars, Activity.LANDING, beginMs, startUpMs);
    add(bars, Activity.PUSHBACK, startUpMs, movingMs);
    long[] stepsMs = plan.travelTimes(flight).stepsMs(path, flight.pushbackMs());
    for (int step = path.has(Leg.Kind.PUSH) ? path.pushbackSteps() : 0;
        step < path.steps();
        step++) {
      long stopMs = path.timeMs(step) + stepsMs[step] - path.serviceMs(step);
      add(bars, Activity.TAXI, movingMs, stopMs);
      movingMs = path.timeMs(step + 1);
      add(bars, Activity.WAIT, stopMs, movingMs);
    }
    return bars;
  }

  private static void add(List<TimelineBar> bars, Activity activity, long fromMs, long untilMs) {
    if (untilMs > fromMs) {
      int last = bars.size() - 1;
      boolean continues = last >= 0 && bars.get(last).activity() == activity;
      bars.add(new TimelineBar(activity, continues ? bars.remove(last).fromMs() : fromMs, untilMs));
    }
  }

  public long ms() {
    return untilMs - fromMs;
  }
}
