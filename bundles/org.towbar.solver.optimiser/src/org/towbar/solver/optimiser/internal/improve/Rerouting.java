package org.towbar.solver.optimiser.internal.improve;

import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.towbar.model.Trajectory;
import org.towbar.solver.Problem;
import org.towbar.solver.qpptw.routing.Router;
import org.towbar.solver.qpptw.routing.Timeline;
import org.towbar.solver.qpptw.routing.WaitingPlaces;
import org.towbar.solver.qpptw.routing.Wish;

/**
 * Routes each delayed flight again by itself, so that it uses the room that moving others has left.
 * Each change helps one flight and harms none, so this ends.
 */
public final class Rerouting {

  private Rerouting() {}

  /**
   * The routes after that, or after as much of it as comes before the stop, with every wait in its
   * place.
   */
  public static List<Trajectory> of(
      Problem problem, Objective objective, List<Trajectory> routes, BooleanSupplier stop) {
    Router router = new Router(problem);
    // In this order, one pass moves a whole queue up.
    List<Integer> all =
        problem.order().stream()
            .sorted(Comparator.comparingLong(task -> routes.get(task).endMs()))
            .toList();
    all.forEach(task -> router.book(task, routes.get(task)));
    long marginMs = Stretch.marginMs(problem);
    List<Integer> due = all;
    while (!due.isEmpty()) {
      Timeline changed = new Timeline();
      for (int task : due) {
        long endMs = router.route(task).endMs();
        if (!stop.getAsBoolean() && reroute(router, objective, task)) {
          changed.block(problem.tasks().get(task).readyMs() - marginMs, endMs + marginMs);
        }
      }
      // Only flights near a change in time can gain from it.
      due =
          all.stream()
              .filter(
                  task ->
                      !changed.isFree(
                          problem.tasks().get(task).readyMs(), router.route(task).endMs()))
              .toList();
    }
    WaitingPlaces.settle(router);
    return router.routes();
  }

  private static boolean reroute(Router router, Objective objective, int task) {
    Trajectory old = router.route(task);
    if (objective.delayMs(task, old) == 0) {
      return false;
    }
    router.cancel(task);
    Trajectory again =
        router.find(
            task, Wish.by(objective.mayGainAtSameEnd(task, old) ? old.endMs() : old.endMs() - 1));
    Trajectory best = again != null && objective.prefers(task, again, old) ? again : old;
    router.book(task, best);
    return best != old;
  }
}
