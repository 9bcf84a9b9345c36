package org.towbar.solver.qpptw.routing;

import java.util.List;
import org.towbar.solver.Course;
import org.towbar.solver.Opening;
import org.towbar.solver.Task;

/**
 * What one search must find.
 *
 * @param beginMs the soonest that it may begin: with its first link, or with the lead before that
 * @param beginByMs the latest that it may begin
 * @param leaveByMs when it must be off its first link, for the next aircraft on its stand
 * @param standFreeMs the soonest that it may enter its last link
 * @param deadlineMs the latest that it may arrive
 * @param mostCostMs the most that the route may cost besides its time, over the best route
 * @param detourWeight what a second of extra taxiing costs, besides the second itself
 */
record RouteRequest(
    Task task,
    Course course,
    List<Opening> openings,
    long beginMs,
    long beginByMs,
    long leaveByMs,
    long standFreeMs,
    long deadlineMs,
    long mostCostMs,
    GiveWay giveWay,
    double detourWeight,
    QueueBehind behind) {

  /** The earliest arrival, with no latest time for anything. */
  static RouteRequest quickest(Task task, Course course, long beginMs, long standFreeMs) {
    return new RouteRequest(
        task,
        course,
        course.openings(),
        beginMs,
        Timeline.FOREVER,
        Timeline.FOREVER,
        standFreeMs,
        Timeline.FOREVER,
        Timeline.FOREVER,
        GiveWay.NOWHERE,
        0,
        QueueBehind.NONE);
  }

  RouteRequest between(long newBeginMs, long newDeadlineMs) {
    return new RouteRequest(
        task,
        course,
        openings,
        newBeginMs,
        beginByMs,
        leaveByMs,
        standFreeMs,
        newDeadlineMs,
        mostCostMs,
        giveWay,
        detourWeight,
        behind);
  }

  RouteRequest costingAtMost(long ms) {
    return new RouteRequest(
        task,
        course,
        openings,
        beginMs,
        beginByMs,
        leaveByMs,
        standFreeMs,
        deadlineMs,
        ms,
        giveWay,
        detourWeight,
        behind);
  }

  /** The soonest that it may enter an arc, which is its last if no time is left after it. */
  long notBeforeMs(int arc, int restMs) {
    long ms = restMs == 0 ? standFreeMs : -Timeline.FOREVER;
    return course.graph().head(arc) == giveWay.vertex() ? Math.max(ms, giveWay.untilMs()) : ms;
  }
}
