package org.towbar.solver.qpptw.routing;

import java.util.List;
import org.towbar.solver.Course;
import org.towbar.solver.Opening;
import org.towbar.solver.Task;
import org.towbar.solver.runway.RunwayQueues;
import org.towbar.solver.runway.RunwayTime;

/**
 * What a landing's time on the runway costs the queue behind it.
 *
 * @param freeRollMs a landing roll up to this long holds nobody up
 * @param queued how many flights each second beyond that delays
 */
record QueueBehind(long freeRollMs, int queued) {
  static final QueueBehind NONE = new QueueBehind(0, 0);

  /**
   * The flights that would go sooner if the first of some, a landing, were off the runway sooner.
   */
  static QueueBehind of(Router router, RunwayQueues queues, List<RunwayTime> proposed) {
    List<Task> tasks = router.problem().tasks();
    RunwayTime first = proposed.get(0);
    int queued = 0;
    while (queued + 1 < proposed.size()
        && proposed.get(queued + 1).ms() > queues.of(proposed.get(queued + 1).task()).readyMs()) {
      queued++;
    }
    if (queued == 0
        || !first.movement().lands()
        || !tasks.get(first.task()).runway().equals(tasks.get(proposed.get(1).task()).runway())) {
      return NONE;
    }
    RunwayTime next = proposed.get(1);
    long couldMs =
        Math.max(
            queues.of(next.task()).readyMs(),
            first.ms() + router.separations().ms(first.movement(), next.movement(), first.ms()));
    Course course = router.course(first.task());
    long quickestMs =
        course.openings().stream()
            .mapToLong(opening -> opening.path().rollMs())
            .min()
            .orElseThrow();
    return new QueueBehind(
        Math.max(quickestMs, course.best().path().rollMs() - (next.ms() - couldMs)), queued);
  }

  long costMs(Opening opening) {
    return queued * Math.max(0, opening.path().rollMs() - freeRollMs);
  }
}
