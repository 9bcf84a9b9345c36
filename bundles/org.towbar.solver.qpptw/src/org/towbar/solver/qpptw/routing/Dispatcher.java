package org.towbar.solver.qpptw.routing;

import java.util.function.Supplier;
import org.towbar.solver.Problem;
import org.towbar.solver.Progress;
import org.towbar.solver.runway.FirstCome;
import org.towbar.solver.runway.Sequencer;

/** Books every flight, one at a time, each around those before it. */
public final class Dispatcher {
  /** Far enough ahead for a flight that crosses a runway to know what it will meet there. */
  private static final int MOVEMENTS_AHEAD = 8;

  private static final long CROSSING_PATIENCE_MS = 150_000;

  private Dispatcher() {}

  /** A router in which every task is booked, first come, first served. */
  public static Router route(Problem problem, Progress progress) {
    return route(
        problem,
        () -> new FirstCome(problem.settings(), MOVEMENTS_AHEAD),
        CROSSING_PATIENCE_MS,
        progress);
  }

  /**
   * The same with other sequencers, where the runways are scheduled.
   *
   * @param sequencers makes one for each group of dependent runways
   * @param patienceMs how long a flight waits for a gap in which to cross a runway, before the
   *     runway waits for it
   */
  public static Router route(
      Problem problem, Supplier<Sequencer> sequencers, long patienceMs, Progress progress) {
    Router router = new Router(problem);
    if (router.tactics().scheduled()) {
      new ScheduledDispatch(router, sequencers, patienceMs, progress).bookAll();
    } else {
      new OrderedDispatch(router, progress).bookAll();
    }
    WaitingPlaces.settle(router);
    return router;
  }
}
