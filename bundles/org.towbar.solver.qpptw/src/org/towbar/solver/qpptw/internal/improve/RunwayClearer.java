package org.towbar.solver.qpptw.internal.improve;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.towbar.model.Trajectory;
import org.towbar.solver.Progress;
import org.towbar.solver.qpptw.internal.search.Router;

/**
 * Gets held arrivals off the runway sooner, by routing them again with the flights in their way.
 */
public final class RunwayClearer {
  private static final int TRIES = 24;

  /** An aircraft holds the far end of its exit link until it has left the link after that. */
  private static final int EXIT_STEPS = 2;

  private RunwayClearer() {}

  /** Works on a router in which every task is booked. The result is the same on every run. */
  public static void clear(Router router, Progress progress) {
    Objective objective = Objective.plain(router.problem());
    Regrouper regrouper =
        new Regrouper(router, objective, task -> true, Router.NO_DEADLINE, new SplittableRandom(0));
    List<Integer> order = router.problem().order();
    for (int done = 0; done < order.size(); done++) {
      int task = order.get(done);
      for (int tries = 0;
          tries < TRIES
              && objective.heldMs(task, router.route(task)) > 0
              && !queuesForExit(router, task);
          tries++) {
        progress.checkCancelled();
        progress.report((double) done / order.size(), "Clearing the runway");
        regrouper.move(task, 0);
      }
    }
  }

  /** Whether it is held only by arrivals that use the same exit, and do so without a stop. */
  private static boolean queuesForExit(Router router, int task) {
    Trajectory route = router.route(task);
    long dueMs = router.problem().earliestStartMs(router.problem().tasks().get(task));
    Trajectory held =
        new Trajectory(
            new int[] {route.origin(), route.vertex(1)},
            new int[] {route.link(0)},
            new long[] {dueMs, route.startMs()});
    List<Integer> ahead = new ArrayList<>();
    router.rivals(task, held, 0, ahead::add);
    return !ahead.isEmpty()
        && ahead.stream()
            .allMatch(
                other ->
                    router.vacates(other)
                        && router.route(other).origin() == route.origin()
                        && clearsExitAtOnce(router, other));
  }

  private static boolean clearsExitAtOnce(Router router, int task) {
    Trajectory route = router.route(task);
    Trajectory ideal = router.problem().unimpeded(router.problem().tasks().get(task));
    int steps = Math.min(EXIT_STEPS, Math.min(route.steps(), ideal.steps()));
    return route.timeMs(steps) - route.startMs() <= ideal.timeMs(steps) - ideal.startMs();
  }
}
