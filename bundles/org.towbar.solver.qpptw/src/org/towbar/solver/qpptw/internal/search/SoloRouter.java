package org.towbar.solver.qpptw.internal.search;

import java.util.List;
import java.util.Objects;
import org.towbar.model.Trajectory;
import org.towbar.solver.Problem;
import org.towbar.solver.Task;

/**
 * Routes one flight on an empty airport, under closures, landings and bans of its own. The lower
 * bound is built from such routes. Not thread-safe.
 */
public final class SoloRouter {
  private final Problem problem;
  private final Bookings bookings;
  private final Search search;
  private final StandOrder standOrder;

  /** A span in which a flight may not hold a vertex or, for {@link #TAKE_OFF}, take off. */
  public record Ban(int vertex, long fromMs, long untilMs) {
    public static final int TAKE_OFF = -1;
  }

  public SoloRouter(Problem problem) {
    this.problem = problem;
    standOrder = new StandOrder(problem);
    bookings = new Bookings(problem);
    search = new Search(problem, bookings);
  }

  public Trajectory quickest(int task, List<Ban> bans) {
    Task flight = problem.tasks().get(task);
    bans.forEach(ban -> timeline(flight, ban).block(ban.fromMs(), ban.untilMs()));
    if (!search.find(
        Request.quickest(task, problem.earliestStartMs(flight), standOrder.soonestFreeMs(task)))) {
      throw new IllegalStateException("Flight " + flight.id() + " has no route at any time");
    }
    bans.forEach(ban -> timeline(flight, ban).clear());
    return search.earlyRoute();
  }

  private Timeline timeline(Task flight, Ban ban) {
    return ban.vertex() == Ban.TAKE_OFF
        ? Objects.requireNonNull(bookings.takeOffRunway(flight)).bans()
        : bookings.vertex(ban.vertex());
  }
}
