package org.towbar.solver.qpptw.routing;

import org.eclipse.jdt.annotation.Nullable;
import org.towbar.model.FlightType;
import org.towbar.model.Leg;
import org.towbar.model.Rule;
import org.towbar.model.RunwaySettings;
import org.towbar.model.Trajectory;
import org.towbar.solver.Problem;

/**
 * Decides when a flight starts. Under {@link Rule#STAND_HOLDING} a departure waits on its stand,
 * apart from the queue that is kept at the runway, or for as long as its stand is not wanted.
 */
final class StandHolding {

  /**
   * With no holding, a departure still waits on its stand if it would queue for longer than this.
   */
  private static final long LONGEST_QUEUE_MS = 60 * 60_000;

  /** A later start may cost this much more in detours than the best route. */
  private static final long TOLERATED_MS = 20_000;

  private static final long CLOSE_ENOUGH_MS = 20_000;

  /**
   * Where stops cost time, the next window may begin only a millisecond later. Halving then takes
   * over.
   */
  private static final int MOST_WINDOWS = 100;

  private final Problem problem;
  private final Search search;
  private final boolean holding;
  private final Tactics tactics;
  private final long queueMs;

  StandHolding(Problem problem, Tactics tactics, Search search) {
    this.problem = problem;
    this.search = search;
    holding = problem.settings().follows(Rule.STAND_HOLDING);
    this.tactics = tactics;
    queueMs = RunwaySettings.queueMs(problem.settings());
  }

  /**
   * The best route for a request, or null if there is none.
   *
   * @param wantedMs when its stand is wanted for another aircraft
   * @param startLate whether any flight should start as late as its arrival allows
   */
  @Nullable
  Trajectory find(RouteRequest request, Finish finish, long wantedMs, boolean startLate) {
    boolean departs = request.task().type() == FlightType.DEPARTURE;
    boolean held = holding && departs;
    RouteRequest asked = request;
    if (tactics.scheduled() && departs) {
      // The runway tells roughly when to start, which spares searching the whole wait for it.
      long soonestMs = finish.soonestMs(request.beginMs());
      if (soonestMs > request.deadlineMs()) {
        return null;
      }
      Found onTime =
          held
              ? search.find(
                  request
                      .between(beginMs(request, soonestMs, wantedMs), soonestMs)
                      .costingAtMost(TOLERATED_MS),
                  finish)
              : null;
      if (onTime != null) {
        return onTime.early();
      }
      asked =
          request.between(
              Math.max(
                  request.beginMs(),
                  soonestMs
                      - durationMs(request)
                      - (held ? queueMs + tactics.leewayMs() : LONGEST_QUEUE_MS)),
              request.deadlineMs());
    }
    Found found = search.find(asked, finish);
    if (found == null
        && asked.beginMs() > request.beginMs()
        && request.leaveByMs() < Timeline.FOREVER) {
      // The next aircraft is booked onto its stand, so it may have to start sooner still.
      asked =
          request.between(
              Math.max(request.beginMs(), asked.beginMs() - tactics.leewayMs()),
              request.deadlineMs());
      found = search.find(asked, finish);
    }

    if (found == null) {
      return null;
    }
    boolean late = held || startLate && !request.course().best().path().has(Leg.Kind.LANDING);
    return late && found.endMs() > request.task().idealEndMs()
        ? later(
            asked,
            finish,
            found,
            held ? beginMs(request, found.endMs(), wantedMs) : found.endMs() - durationMs(request))
        : found.early();
  }

  private long durationMs(RouteRequest request) {
    return request.task().idealEndMs() - problem.earliestBeginMs(request.task());
  }

  /** When a departure that is to take off at a time should start. */
  private long beginMs(RouteRequest request, long endMs, long wantedMs) {
    long queuedMs = endMs - durationMs(request) - queueMs;
    long offStandMs = Math.min(wantedMs, request.leaveByMs()) - request.task().pushbackMs();
    return Math.max(
        request.beginMs(), Math.min(queuedMs, Math.max(offStandMs, queuedMs - tactics.leewayMs())));
  }

  /**
   * The same arrival with a start as near to a time as can be. Under the runway model each try
   * halves the span in which that start can lie. Without it, each moves on to the next window,
   * which finds the latest start exactly.
   */
  private Trajectory later(RouteRequest request, Finish finish, Found first, long aimMs) {
    RouteRequest same = request.costingAtMost(first.costMs() + TOLERATED_MS);
    Trajectory early = first.early();
    if (beginMs(request, early) >= aimMs) {
      return early;
    }
    Trajectory best = latest(request, first);
    Found next = search.find(same.between(aimMs, early.endMs()), finish);
    if (next != null) {
      return queueMs > 0 ? next.early() : latest(request, next);
    }
    long failedMs = aimMs;
    for (int tries = 0;
        failedMs - beginMs(request, best) > (tactics.scheduled() ? CLOSE_ENOUGH_MS : 1);
        tries++) {
      long tryMs =
          tactics.scheduled() || tries >= MOST_WINDOWS
              ? (beginMs(request, best) + failedMs) / 2
              : beginMs(request, best) + 1;
      next = search.find(same.between(tryMs, early.endMs()), finish);
      if (next == null) {
        failedMs = tryMs;
      } else {
        best = latest(request, next);
      }
    }
    return best;
  }

  /** Moving the waits back can make a new stop, for which the route has no time. */
  private static Trajectory latest(RouteRequest request, Found found) {
    Trajectory late = found.late();
    return request.course().times().allowsForStops(late, request.task().pushbackMs())
        ? late
        : found.early();
  }

  private static long beginMs(RouteRequest request, Trajectory route) {
    return route.startMs() - request.course().leadMs(route);
  }
}
