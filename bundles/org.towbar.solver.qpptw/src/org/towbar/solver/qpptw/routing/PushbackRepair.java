package org.towbar.solver.qpptw.routing;

import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import org.towbar.model.Trajectory;
import org.towbar.solver.Course;
import org.towbar.solver.Task;
import org.towbar.solver.runway.RunwayTime;

/**
 * Makes room for a departure that would miss its time because others are booked to pass behind its
 * stand. They are asked to go another way, if that costs them less than the miss. Not thread-safe.
 */
final class PushbackRepair {
  private static final int MOST_RIVALS = 2;

  /** A flight that makes room loses no more than this. */
  private static final long MOST_LOST_MS = 45_000;

  private static final long WORTH_GAINING_MS = 30_000;

  private final Router router;
  private final StandRelay relay;

  PushbackRepair(Router router, StandRelay relay) {
    this.router = router;
    this.relay = relay;
  }

  /**
   * Books the departure well before the take-off that it has found, or else changes nothing. Says
   * which.
   */
  boolean books(RunwayTime time, Turn turn, long foundMs) {
    int index = time.task();
    Task task = router.problem().tasks().get(index);
    if (!task.takesOff() || foundMs < time.ms() + WORTH_GAINING_MS) {
      return false;
    }
    Course course = router.course(index);
    Trajectory pushback =
        Router.firstSteps(
            course.unimpeded(course.best(), time.ms() - router.requests().durationMs(task)),
            course.best().path().steps());
    Map<Integer, Trajectory> rivals = new TreeMap<>();
    for (int step = 0; step < pushback.steps(); step++) {
      for (Timeline obstacle : router.bookings().obstacles(task, pushback, step)) {
        obstacle.owners(
            pushback.timeMs(step),
            pushback.timeMs(step + 1),
            rival -> rivals.put(rival, router.route(rival)));
      }
    }
    if (rivals.isEmpty() || rivals.size() > MOST_RIVALS || areLinked(rivals.keySet())) {
      return false;
    }
    rivals.keySet().forEach(router::cancel);
    Runnable undo = router.bookings().placeholders().keepClear(task, pushback);
    OptionalLong lostMs = reroute(rivals);
    undo.run();
    Trajectory route =
        lostMs.isEmpty()
            ? null
            : router.find(index, Wish.by(foundMs - WORTH_GAINING_MS - lostMs.getAsLong()), turn);
    if (route != null) {
      router.book(index, route);
      return true;
    }
    rivals.keySet().stream().filter(router::isBooked).forEach(router::cancel);
    rivals.forEach(router::book);
    return false;
  }

  private boolean areLinked(Set<Integer> flights) {
    return flights.stream()
        .flatMap(flight -> router.precedences().before(flight).stream())
        .anyMatch(precedence -> flights.contains(precedence.first()));
  }

  /**
   * What the flights lose by other routes to the same places on the runway; empty if one has none.
   */
  private OptionalLong reroute(Map<Integer, Trajectory> flights) {
    long lostMs = 0;
    for (Map.Entry<Integer, Trajectory> flight : flights.entrySet()) {
      Trajectory route =
          relay.again(flight.getKey(), flight.getValue(), flight.getValue().endMs() + MOST_LOST_MS);
      if (route == null) {
        return OptionalLong.empty();
      }
      router.book(flight.getKey(), route);
      lostMs += route.endMs() - flight.getValue().endMs();
    }
    return OptionalLong.of(Math.max(0, lostMs));
  }
}
