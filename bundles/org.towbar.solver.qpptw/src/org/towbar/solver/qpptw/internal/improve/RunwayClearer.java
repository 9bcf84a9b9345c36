package org.towbar.solver.qpptw.internal.improve;

import java.util.List;
import java.util.SplittableRandom;
import org.towbar.solver.Progress;
import org.towbar.solver.qpptw.internal.search.Router;

/**
 * Gets held arrivals off the runway sooner, by routing them again with the flights in their way.
 */
public final class RunwayClearer {
  private static final int TRIES = Integer.getInteger("V", 24);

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
          tries < TRIES && objective.heldMs(task, router.route(task)) > 0;
          tries++) {
        progress.checkCancelled();
        progress.report((double) done / order.size(), "Clearing the runway");
        regrouper.move(task, 0);
      }
    }
  }
}
