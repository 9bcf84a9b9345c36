package org.towbar.solver.qpptw.internal.improve;

import java.util.List;
import org.towbar.model.Trajectory;
import org.towbar.solver.Problem;
import org.towbar.solver.Progress;
import org.towbar.solver.Task;
import org.towbar.solver.qpptw.internal.search.Router;
import org.towbar.solver.qpptw.internal.search.Timeline;

/**
 * Lets each flight use the room that moving others has left: to arrive sooner, to wait on its stand
 * and not on its way, or to leave the runway sooner. Each change helps one flight and harms none,
 * so this ends.
 */
public final class Tidier {

  private Tidier() {}

  /** Works on a router in which every task is booked. */
  public static void tidy(Router router, Progress progress) {
    tidy(router, router.problem().order(), progress);
  }

  /** Moves only the flights that a rule could demand to be moved, which is much quicker. */
  public static void satisfyRules(Router router) {
    Objective objective = Objective.plain(router.problem());
    tidy(
        router,
        router.problem().order().stream()
            .filter(
                task ->
                    objective.heldMs(task, router.route(task)) > 0
                        || router.holds(task) && objective.offStandMs(task, router.route(task)) > 0)
            .toList(),
        Progress.NONE);
  }

  private static void tidy(Router router, List<Integer> all, Progress progress) {
    Problem problem = router.problem();
    long marginMs = Stretch.marginMs(problem);

    List<Integer> due = all;
    while (!due.isEmpty()) {
      Timeline changed = new Timeline();
      for (int task : due) {
        progress.checkCancelled();
        long endMs = router.route(task).endMs();
        if (reroute(router, task)) {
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
  }

  private static boolean reroute(Router router, int task) {
    Trajectory old = router.route(task);
    Task flight = router.problem().tasks().get(task);
    if (old.endMs() == flight.idealEndMs()) {
      return false;
    }
    router.cancel(task);
    boolean held = router.vacates(task) && old.startMs() > router.problem().earliestStartMs(flight);
    Trajectory again = router.find(task, held ? Router.NO_DEADLINE : old.endMs());
    Trajectory found = again == null ? old : again;
    boolean better =
        held && found.startMs() < old.startMs()
            || found.endMs() < old.endMs()
            || router.holds(task) && found.startMs() > old.startMs();
    router.book(task, better ? found : old);
    return better;
  }
}
