package org.towbar.solver.qpptw.routing;

import org.eclipse.jdt.annotation.Nullable;
import org.towbar.model.Leg;
import org.towbar.model.Network;
import org.towbar.model.Trajectory;
import org.towbar.solver.Opening;
import org.towbar.solver.Task;

/** One {@link Opening} among the bookings: the windows of time in which it can be made. */
final class Start {

  private final Bookings bookings;
  private final RouteRequest request;
  private final Opening opening;

  /** From the first step to each step, and last to the end of the opening. */
  private final long[] offsetsMs;

  /** The steps that cannot wait. Null if there are none, and no landing, as in the paper. */
  private final @Nullable Manoeuvre manoeuvre;

  /** What is in the way on the last step, if the aircraft may wait there. */
  private final Timeline[] lastObstacles;

  private final boolean mayWait;

  /**
   * A span of times for the first step.
   *
   * @param closeMs until when the aircraft can then be at the end of the opening
   */
  record Window(Start start, long firstMs, long lastMs, long closeMs) {}

  Start(Bookings bookings, Network network, RouteRequest request, Opening opening) {
    this.bookings = bookings;
    this.request = request;
    this.opening = opening;
    Task task = request.task();
    Trajectory path = opening.path();
    int steps = path.steps();
    offsetsMs = new long[steps + 1];
    for (int step = 0; step < steps; step++) {
      offsetsMs[step + 1] =
          offsetsMs[step] + request.course().times().stepMs(path, step, task.pushbackMs());
    }
    mayWait = !network.isInStrip(path.link(steps - 1), task.aircraftType().lengthMetres());
    int rigid = mayWait ? steps - 1 : steps;
    manoeuvre =
        rigid == 0 && !path.has(Leg.Kind.LANDING)
            ? null
            : bookings.opening(task, opening, offsetsMs, rigid);
    lastObstacles = mayWait ? bookings.obstacles(task, path, steps - 1) : new Timeline[0];
  }

  Opening opening() {
    return opening;
  }

  /** From the first step to another, or with the number of steps to the end of the opening. */
  long offsetMs(int step) {
    return offsetsMs[step];
  }

  long durationMs() {
    return offsetsMs[offsetsMs.length - 1];
  }

  /** The soonest that the request allows the first step. */
  long earliestMs() {
    return request.beginMs() + request.course().leadMs(opening.path());
  }

  /** The first window from a time on that the request allows, or null if there is none. */
  @Nullable
  Window window(long fromMs) {
    int steps = opening.path().steps();
    int restMs = request.course().distances().afterArc(opening.lastArc());
    long leaveByMs =
        Math.min(
            Timeline.before(request.leaveByMs(), offsetsMs[1]),
            Timeline.before(request.beginByMs(), -request.course().leadMs(opening.path())));
    long limitMs = Math.min(leaveByMs, request.deadlineMs() - durationMs() - restMs);
    long lastStepMs = offsetsMs[steps - 1];
    Manoeuvre rigid = manoeuvre;
    long ms = Math.max(fromMs, request.notBeforeMs(opening.lastArc(), restMs) - lastStepMs);
    while (ms <= limitMs) {
      long freeMs = rigid == null ? ms : bookings.firstFreeMs(rigid, ms, limitMs);
      long closeMs = steps == 1 ? request.leaveByMs() : Timeline.FOREVER;
      for (Timeline obstacle : lastObstacles) {
        freeMs = obstacle.nextFreeMs(freeMs + lastStepMs, durationMs() - lastStepMs) - lastStepMs;
        closeMs =
            Math.min(closeMs, obstacle.fromMs(obstacle.firstEndingAfter(freeMs + lastStepMs)));
      }
      if (freeMs == ms) {
        long lastMs =
            Math.min(
                Math.min(leaveByMs, Timeline.before(closeMs, durationMs())),
                rigid == null ? Timeline.FOREVER : bookings.lastFreeMs(rigid, ms));
        return new Window(
            this, ms, lastMs, mayWait ? closeMs : Timeline.before(lastMs, -durationMs()));
      }
      ms = freeMs;
    }
    return null;
  }
}
