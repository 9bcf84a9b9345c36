package org.towbar.solver.qpptw.routing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.towbar.model.Trajectory;
import org.towbar.solver.Task;
import org.towbar.solver.runway.RunwayTime;
import org.towbar.solver.runway.Separations;

/**
 * Finds the route by which a flight meets its time in the runway schedule, and crosses other
 * runways between the movements that are proposed for them. Not thread-safe.
 */
final class TurnRouter {

  /** A landing this much after its time still meets it. */
  private static final long ON_TIME_MS = 2_000;

  /**
   * To land on time, an arrival accepts detours that cost this much, and loses this long on the
   * ground.
   */
  private static final long MOST_COST_MS = 120_000;

  private static final long MOST_LOST_MS = 5 * 60_000;

  private final Router router;
  private final long patienceMs;
  private final Map<Integer, Map<String, Long>> crossings = new HashMap<>();

  /**
   * A flight waits for a gap in which to cross for as long as its patience. After that the runway
   * waits for it.
   */
  TurnRouter(Router router, long patienceMs) {
    this.router = router;
    this.patienceMs = patienceMs;
  }

  /**
   * The runways that a flight's best route crosses, each with how long after its own landing or
   * take-off it still gives way there.
   */
  Map<String, Long> crossings(int index) {
    return crossings.computeIfAbsent(
        index,
        key -> {
          Trajectory ideal = router.unimpeded(index);
          return givesWayUntil(
              index, ideal, -Separations.timeMs(router.problem().tasks().get(index), ideal));
        });
  }

  private Map<String, Long> givesWayUntil(int index, Trajectory route, long laterMs) {
    Map<String, Long> untilMs =
        router.bookings().schedule().crossedBy(router.problem().tasks().get(index), route);
    untilMs.replaceAll((runway, clearMs) -> clearMs + laterMs + patienceMs);
    return untilMs;
  }

  /**
   * The route that comes nearest to a flight's time; null if it cannot be off its stand for a
   * flight that is booked onto it.
   */
  @Nullable
  Trajectory meeting(RunwayTime time, Turn turn, List<RunwayTime> upcoming) {
    int index = time.task();
    Task task = router.problem().tasks().get(index);
    List<RunwayTime> inTheWay = inTheWay(index, crossings(index), time.ms(), upcoming);
    if (!task.lands()) {
      Trajectory route =
          inTheWay.isEmpty() ? null : between(inTheWay, index, Wish.by(time.ms()), turn);
      return route == null ? router.find(index, Wish.NONE, turn) : route;
    }
    Wish wish =
        Wish.by(
            Math.max(
                    time.ms() + router.requests().durationMs(task), router.standFreeMs(index, turn))
                + MOST_LOST_MS);
    Turn onTime =
        turn.landingBy(
            time.ms() + ON_TIME_MS,
            MOST_COST_MS + turn.behind().costMs(router.course(index).best()));
    Trajectory route = inTheWay.isEmpty() ? null : between(inTheWay, index, wish, onTime);
    if (route != null) {
      return route;
    }
    route = router.find(index, wish, onTime);
    if (route == null) {
      return router.find(index, Wish.NONE, turn);
    }
    // A detour may cross a runway that the best route does not.
    List<RunwayTime> met =
        inTheWay.isEmpty()
            ? inTheWay(index, givesWayUntil(index, route, 0), 0, upcoming)
            : List.of();
    Trajectory politer = met.isEmpty() ? null : between(met, index, wish, onTime);
    return politer == null ? route : politer;
  }

  /** The route of a flight that has no place in the schedule, such as a tow. */
  Trajectory unscheduled(int index, Turn turn, List<RunwayTime> upcoming) {
    Task task = router.problem().tasks().get(index);
    long lateMs = Math.max(0, router.soonestEndMs(index) - task.idealEndMs());
    return Objects.requireNonNull(
        between(
            inTheWay(index, givesWayUntil(index, router.unimpeded(index), 0), lateMs, upcoming),
            index,
            Wish.NONE,
            turn));
  }

  /**
   * The movements that a flight should let pass on the runways that it crosses, with those times
   * counted from an origin.
   */
  private List<RunwayTime> inTheWay(
      int index, Map<String, Long> crossed, long originMs, List<RunwayTime> upcoming) {
    List<Task> tasks = router.problem().tasks();
    return crossed.isEmpty()
        ? List.of()
        : upcoming.stream()
            .filter(
                time -> {
                  Long untilMs = crossed.get(tasks.get(time.task()).runway());
                  return untilMs != null && time.task() != index && time.ms() < originMs + untilMs;
                })
            .toList();
  }

  private @Nullable Trajectory between(
      List<RunwayTime> movements, int index, Wish wish, Turn turn) {
    List<Runnable> undoing =
        movements.stream().map(router.bookings().placeholders()::keepClear).toList();
    Trajectory route = router.find(index, wish, turn);
    undoing.forEach(Runnable::run);
    return route;
  }
}
