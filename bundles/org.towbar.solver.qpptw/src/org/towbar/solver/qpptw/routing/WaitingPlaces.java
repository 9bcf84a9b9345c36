package org.towbar.solver.qpptw.routing;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.towbar.model.Rule;
import org.towbar.model.RunwaySettings;
import org.towbar.model.Settings;
import org.towbar.model.Trajectory;
import org.towbar.solver.Problem;
import org.towbar.solver.Task;

/**
 * Moves waits to where the rules want them, once other flights have made room: a departure's to its
 * stand, and an arrival's off the runway. No flight changes its path or arrives later.
 */
public final class WaitingPlaces {

  private final Router router;
  private final Problem problem;
  private final boolean holding;
  private final boolean vacating;
  private final long queueMs;

  private WaitingPlaces(Router router) {
    this.router = router;
    problem = router.problem();
    Settings settings = problem.settings();
    holding = settings.follows(Rule.STAND_HOLDING);
    vacating = router.tactics().vacates();
    queueMs = RunwaySettings.queueMs(settings);
  }

  /** Works on a router in which every task is booked. */
  public static void settle(Router router) {
    new WaitingPlaces(router).settle();
  }

  /** A flight that moves has nothing more to gain, so each round has fewer to try. */
  private void settle() {
    Map<Integer, Trajectory> wanted = new LinkedHashMap<>();
    for (int task = 0; (holding || vacating) && task < problem.tasks().size(); task++) {
      Trajectory better =
          switch (problem.tasks().get(task).type()) {
            case DEPARTURE -> holding ? heldOnStand(task) : null;
            case ARRIVAL -> vacating ? offTheRunway(task) : null;
            case TOW -> null;
          };
      if (better != null) {
        wanted.put(task, better);
      }
    }
    boolean moved = true;
    while (moved) {
      moved = wanted.entrySet().removeIf(entry -> router.retime(entry.getKey(), entry.getValue()));
    }
  }

  /**
   * The route with no wait but the queue's, at its last place to wait; null if that is no later.
   */
  private @Nullable Trajectory heldOnStand(int index) {
    Trajectory route = router.route(index);
    Task task = problem.tasks().get(index);
    long[] stepsMs = router.course(index).times().stepsMs(route, task.pushbackMs());
    long[] timesMs = new long[route.steps() + 1];
    timesMs[route.steps()] = route.endMs();
    long toQueueMs = queueMs;
    for (int step = route.steps() - 1; step >= 0; step--) {
      timesMs[step] = timesMs[step + 1] - stepsMs[step];
      if (!problem.network().isInStrip(route.link(step), task.aircraftType().lengthMetres())
          && step >= route.pushbackSteps() - 1) {
        timesMs[step] -= toQueueMs;
        toQueueMs = 0;
      }
    }
    return timesMs[0] > route.startMs() ? route.withTimes(timesMs) : null;
  }

  /** The route with its hold spent on its first link; null if it has no hold. */
  private @Nullable Trajectory offTheRunway(int index) {
    Trajectory route = router.route(index);
    Task task = problem.tasks().get(index);
    if (route.startMs() == problem.earliestStartMs(task) || route.steps() == 1) {
      return null;
    }
    long[] timesMs = IntStream.rangeClosed(0, route.steps()).mapToLong(route::timeMs).toArray();
    timesMs[0] = problem.earliestStartMs(task);
    Trajectory sooner = route.withTimes(timesMs);
    return router.course(index).times().allowsForStops(sooner, task.pushbackMs()) ? sooner : null;
  }
}
