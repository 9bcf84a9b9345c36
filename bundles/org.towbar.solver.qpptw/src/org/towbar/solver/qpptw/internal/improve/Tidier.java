package org.towbar.solver.qpptw.internal.improve;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.LongStream;
import org.towbar.model.Trajectory;
import org.towbar.solver.Problem;
import org.towbar.solver.Task;
import org.towbar.solver.qpptw.internal.search.Router;

/**
 * Lets each flight use the room that moving others has left: to arrive sooner, to wait on its stand
 * and not on its way, or to leave the runway sooner. Each change helps one flight and harms none,
 * so this ends.
 */
public final class Tidier {
  private static final long PERIOD_MS = 300_000;

  private Tidier() {}

  /** Works on a router in which every task is booked. */
  public static void tidy(Router router) {
    Problem problem = router.problem();
    long marginMs = Stretch.marginMs(problem);
    List<Integer> all = problem.order();
    List<Integer> due = all;
    while (!due.isEmpty()) {
      Set<Long> changed = new HashSet<>();
      for (int task : due) {
        long endMs = router.route(task).endMs();
        if (reroute(router, task)) {
          periods(problem.tasks().get(task).readyMs() - marginMs, endMs + marginMs)
              .forEach(changed::add);
        }
      }
      due =
          all.stream()
              .filter(
                  task ->
                      periods(problem.tasks().get(task).readyMs(), router.route(task).endMs())
                          .anyMatch(changed::contains))
              .toList();
    }
  }

  /** Changes are noted by period of time, so that only flights near them are looked at again. */
  private static LongStream periods(long fromMs, long untilMs) {
    return LongStream.rangeClosed(
        Math.floorDiv(fromMs, PERIOD_MS), Math.floorDiv(untilMs, PERIOD_MS));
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
