package org.towbar.solver.qpptw.internal.improve;

import java.util.List;
import org.towbar.model.Trajectory;
import org.towbar.solver.Task;
import org.towbar.solver.qpptw.internal.search.Router;

/**
 * Lets each flight use the room that moving others has left: to arrive sooner, to wait on its stand
 * and not on its way, or to leave the runway sooner. Each change helps one flight and harms none,
 * so this ends.
 */
public final class Tidier {
  private Tidier() {}

  /** Works on a router in which every task is booked. */
  public static void tidy(Router router) {
    List<Integer> order = router.problem().order();
    boolean changed = true;
    while (changed) {
      changed = false;
      for (int task : order) {
        changed |= reroute(router, task);
      }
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
    Trajectory again = router.find(task, held ? Router.NO_DEADLINE : old.endMs(), false);
    Trajectory found = again == null ? old : again;
    boolean better =
        held && found.startMs() < old.startMs()
            || found.endMs() < old.endMs()
            || router.holds(task) && found.startMs() > old.startMs();
    router.book(task, better ? found : old);
    return better;
  }
}
