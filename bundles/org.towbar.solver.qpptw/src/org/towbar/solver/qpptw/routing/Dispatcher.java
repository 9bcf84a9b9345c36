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

  private Dispatcher() {}

  /** A router in which every task is booked, first come, first served. */
  public static Router route(Problem problem, Progress progress) {
    return route(problem, () -> new FirstCome(problem.settings(), MOVEMENTS_AHEAD), 0, progress);
  }

  /**
   * The same with other sequencers, where the runways are scheduled.
   *
   * @param sequencers makes one for each group of dependent runways
   * @param headStartMs how long before other flights the departures from runways with no landings
   *     are routed, which gives them the taxiways and makes others cross between them
   */
  public static Router route(
      Problem problem, Supplier<Sequencer> sequencers, long headStartMs, Progress progress) {
    Router router = new Router(problem);
    if (router.tactics().scheduled()) {
      new ScheduledDispatch(router, sequencers, headStartMs, progress).bookAll();
    } else {
      new OrderedDispatch(router, progress).bookAll();
    }
    WaitingPlaces.settle(router);
    return router;
  }
}
