package org.towbar.analysis.replay;

import java.util.ArrayList;
import java.util.List;
import org.towbar.analysis.Movements;
import org.towbar.model.Plan;
import org.towbar.model.PlannedFlight;
import org.towbar.model.Trajectory;

/**
 * One bar of a flight's timeline: from {@code fromMs} up to, but not including, {@code untilMs}.
 */
public record Phase(Activity activity, long fromMs, long untilMs) {

  /** The phases from being ready to arriving, in order and without gaps. */
  public static List<Phase> of(Plan plan, PlannedFlight flight) {
    List<Phase> phases = new ArrayList<>();
    Trajectory path = flight.trajectory();
    long startUpMs = Movements.startUpMs(plan, flight);
    long movingMs = startUpMs + flight.pushbackMs();
    add(phases, Activity.HOLD, flight.readyMs(), startUpMs);
    add(phases, Activity.PUSHBACK, startUpMs, movingMs);
    for (int step = 0; step < path.steps(); step++) {
      long stopMs = path.timeMs(step) + plan.leastMs(flight, step);
      add(phases, Activity.TAXI, movingMs, stopMs);
      movingMs = path.timeMs(step + 1);
      add(phases, Activity.WAIT, stopMs, movingMs);
    }
    return phases;
  }

  private static void add(List<Phase> phases, Activity activity, long fromMs, long untilMs) {
    if (untilMs > fromMs) {
      int last = phases.size() - 1;
      boolean continues = last >= 0 && phases.get(last).activity() == activity;
      phases.add(new Phase(activity, continues ? phases.remove(last).fromMs() : fromMs, untilMs));
    }
  }

  public long ms() {
    return untilMs - fromMs;
  }
}
