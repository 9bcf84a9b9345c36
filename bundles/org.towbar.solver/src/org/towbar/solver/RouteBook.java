package org.towbar.solver;

import java.util.List;
import java.util.Optional;
import org.towbar.model.Trajectory;

/**
 * A plan under construction, which knows what the booked flights keep from each other under the
 * problem's rules. Tasks are referred to by their index. Not thread-safe.
 *
 * <p>The solver decides the order, and with it each runway's sequence. For each task it books all
 * that the task {@link #waitsFor}, and then the {@link #best} route or one of its own.
 */
public interface RouteBook {
  /**
   * The same aircraft's movement before, and the flights that must leave its stand. No task waits
   * for itself, even through others.
   */
  List<Integer> waitsFor(int task);

  /**
   * The best route for a task that is not booked, around those that are.
   *
   * @param notBeforeMs the soonest that it may land or take off, if it does either
   * @return empty only if it would be too late for a booked flight that waits for it
   */
  Optional<Trajectory> best(int task, long notBeforeMs);

  /**
   * Books a route if no other flight, closure or slot is in its way, and says whether it did. That
   * the route itself is possible is left to the verifier.
   */
  boolean book(int task, Trajectory route);

  void cancel(int task);

  /** The routes, once every task is booked, with each wait moved to where the rules want it. */
  Solution solution();
}
