package org.towbar.solver.qpptw.routing;

import java.util.BitSet;
import org.eclipse.jdt.annotation.Nullable;
import org.towbar.model.Leg;
import org.towbar.model.Network;
import org.towbar.model.PathChoice;
import org.towbar.model.Rule;
import org.towbar.model.Settings;
import org.towbar.solver.Course;
import org.towbar.solver.Distances;
import org.towbar.solver.Graph;
import org.towbar.solver.Opening;
import org.towbar.solver.Problem;
import org.towbar.solver.movement.Occupancy;
import org.towbar.solver.runway.RunwayModel;

/**
 * The quickest path with time windows, the paper's Algorithm 1: take the most promising label from
 * the queue; if it is at the destination, stop; otherwise label the free windows of each edge that
 * it can go on to, and keep those that no other label beats.
 *
 * <p>The queue is ordered as in A*, by the unimpeded time still to go. How a route may begin is the
 * business of {@link Start}, when it is done that of {@link Finish}, and what is in its way that of
 * {@link Bookings}. Under the paper's rules a route has no cost but its time, and the result is the
 * earliest arrival. Not thread-safe.
 */
final class Search {

  /**
   * Labels that would all be done at the same time are taken nearest first, which avoids expanding
   * them all, but can reach one window again and again. This many visits are enough.
   */
  private static final int MOST_VISITS = 3;

  /**
   * What a second in the air costs besides itself, so that a flight would rather wait on the
   * ground.
   */
  private static final double AIRBORNE_WEIGHT = 0.5;

  private final Network network;
  private final Bookings bookings;
  private final boolean exact;
  private final boolean stopsCost;
  private final boolean shortestOnly;
  private final BitSet noWaitingIfShort = new BitSet();
  private final BitSet noWaitingIfLong = new BitSet();
  private final Labels labels;
  private final LabelQueue open = new LabelQueue();

  /**
   * An exact search finds the earliest arrival of all. It knows no costs, nor the time lost after a
   * stop.
   */
  Search(Problem problem, Bookings bookings, boolean exact) {
    network = problem.network();
    this.bookings = bookings;
    this.exact = exact;
    stopsCost = !exact && problem.settings().follows(Rule.STOPS);
    shortestOnly = problem.settings().get(Settings.PATHS) == PathChoice.SHORTEST;
    labels = new Labels(problem.airfield().graph().arcCount());
    boolean hasStrips = RunwayModel.of(problem.settings()).hasStrips();
    for (int link = 0; hasStrips && link < network.links().size(); link++) {
      if (network.isInStrip(link)) {
        noWaitingIfLong.set(link);
        noWaitingIfShort.set(link, network.isInStrip(link, Occupancy.SHORT_AIRCRAFT_METRES));
      }
    }
  }

  /**
   * The best route, which is valid until the next search. There always is one, unless the request
   * sets a limit.
   */
  @Nullable
  Found find(RouteRequest request, Finish finish) {
    labels.clear();
    open.clear();
    return new Run(request, finish).find();
  }

  /** One search. */
  private final class Run {

    private final RouteRequest request;
    private final Finish finish;
    private final Course course;
    private final Graph graph;
    private final Distances distances;
    private final boolean hasCosts;
    private final boolean isLong;
    private final BitSet noWaiting;

    Run(RouteRequest request, Finish finish) {
      this.request = request;
      this.finish = finish;
      course = request.course();
      graph = course.graph();
      distances = course.distances();
      isLong = Bookings.isLong(request.task());
      noWaiting = isLong ? noWaitingIfLong : noWaitingIfShort;
      hasCosts = !exact && (distances.hasCosts() || request.detourWeight() > 0);
    }

    @Nullable
    Found find() {
      for (Opening opening : request.openings()) {
        if (!shortestOnly || course.unimpededMs(opening) == course.unimpededMs(course.best())) {
          Start start = new Start(bookings, network, request, opening);
          label(start, start.earliestMs());
        }
      }
      Found best = null;
      while (!open.isEmpty() && (best == null || open.leastKey() < best.endMs() + best.costMs())) {
        int label = open.pop();
        int restMs = distances.afterArc(labels.arc(label));
        labelNextWindow(label, restMs);
        if (restMs == 0) {
          best = better(best, label);
        } else if (labels.parent(label) == Labels.NONE
            || labels.visit(label, exact ? Integer.MAX_VALUE : MOST_VISITS)) {
          expand(label, restMs);
        }
      }
      return best;
    }

    private @Nullable Found better(@Nullable Found best, int label) {
      long limitMs = Math.min(labels.closeMs(label), request.deadlineMs());
      long endMs = finish.ms(graph.head(labels.arc(label)), labels.atMs(label), limitMs);
      boolean gains = best == null || endMs + labels.costMs(label) < best.endMs() + best.costMs();
      return endMs <= limitMs && gains ? new Found(labels, graph, noWaiting, label, endMs) : best;
    }

    private void expand(int label, int restMs) {
      int arc = labels.arc(label);
      for (int turn = graph.firstTurn(arc); turn < graph.firstTurn(arc + 1); turn++) {
        int next = graph.turnArc(turn);
        int nextRestMs = distances.afterArc(next);
        long needMs = (long) graph.ms(next) + graph.turnMs(turn);
        long longerMs = needMs + nextRestMs - restMs;
        if (nextRestMs != Distances.UNREACHABLE && (!shortestOnly || longerMs == 0)) {
          long costMs = hasCosts ? costMs(longerMs, dearerMs(arc, next)) : 0;
          label(label, next, needMs, nextRestMs, labels.costMs(label) + costMs, labels.atMs(label));
        }
      }
    }

    private long dearerMs(int arc, int next) {
      return distances.turnCostMs(arc, next)
          + distances.costAfterArc(next)
          - distances.costAfterArc(arc);
    }

    /** The cost of a choice that makes the best route longer and dearer by some amounts. */
    private long costMs(long longerMs, long dearerMs) {
      return Math.max(0, dearerMs) + (long) (request.detourWeight() * Math.max(0, longerMs));
    }

    /**
     * An arc can have a week of windows, so each is labelled only when the one before is reached.
     */
    private void labelNextWindow(int label, int restMs) {
      int parent = labels.parent(label);
      if (parent == Labels.NONE) {
        Start.Window window = labels.start(label);
        label(window.start(), window.lastMs() + 1);
      } else if (labels.closeMs(label) < labels.closeMs(parent)) {
        long needMs =
            labels.atMs(label)
                - labels.enterMs(label)
                - restartMs(parent, labels.arc(label), labels.enterMs(label));
        label(
            parent, labels.arc(label), needMs, restMs, labels.costMs(label), labels.closeMs(label));
      }
    }

    /** Labels the first window of an opening from a time on. */
    private void label(Start start, long fromMs) {
      Start.Window window = start.window(fromMs);
      if (window != null) {
        Opening opening = start.opening();
        long costMs =
            hasCosts && opening != course.best()
                ? costMs(
                    course.unimpededMs(opening) - course.unimpededMs(course.best()),
                    course.costMs(opening) - course.costMs(course.best()))
                : 0;
        long airborneMs =
            opening.path().has(Leg.Kind.LANDING) && !exact
                ? window.firstMs() - start.earliestMs()
                : 0;
        queue(
            labels.add(
                window,
                costMs + request.behind().costMs(opening) + (long) (AIRBORNE_WEIGHT * airborneMs)),
            distances.afterArc(opening.lastArc()));
      }
    }

    /**
     * Labels the first window of an arc that can be entered from a label, and that no label beats.
     */
    private void label(int parent, int arc, long leastMs, int restMs, long costMs, long fromMs) {
      Timeline[] obstacles = bookings.obstacles(graph.link(arc), isLong);
      long byMs = labels.closeMs(parent);
      long lastMs = Math.min(byMs, request.deadlineMs() - leastMs - restMs);
      long enterMs = Math.max(fromMs, request.notBeforeMs(arc, restMs));
      while (enterMs <= lastMs) {
        long needMs = leastMs + restartMs(parent, arc, enterMs);
        long closeMs = Timeline.FOREVER;
        long freeMs = enterMs;
        for (Timeline obstacle : obstacles) {
          int span = obstacle.firstEndingAfter(enterMs);
          closeMs = Math.min(closeMs, obstacle.fromMs(span));
          freeMs =
              obstacle.fromMs(span) < enterMs + needMs
                  ? Math.max(freeMs, obstacle.untilMs(span))
                  : freeMs;
        }
        if (freeMs > enterMs) {
          enterMs = freeMs;
          continue;
        }
        // Where it may not wait, it can be later only by waiting further back.
        long latestMs =
            noWaiting.get(graph.link(arc))
                ? Math.min(closeMs, Timeline.before(byMs, -needMs))
                : closeMs;
        if (!labels.isMatched(arc, latestMs, enterMs + needMs, costMs)) {
          queue(labels.add(arc, parent, enterMs, enterMs + needMs, latestMs, costMs), restMs);
          return;
        }
        enterMs = closeMs;
      }
    }

    private long restartMs(int parent, int arc, long enterMs) {
      boolean stops = stopsCost && !noWaiting.get(graph.link(labels.arc(parent)));
      return stops ? course.times().restartMs(enterMs - labels.atMs(parent), graph.link(arc)) : 0;
    }

    private void queue(int label, int restMs) {
      long atEndMs = labels.atMs(label) + restMs;
      long doneMs = exact ? atEndMs : finish.soonestMs(Math.max(atEndMs, request.standFreeMs()));
      if (doneMs <= request.deadlineMs() && labels.costMs(label) <= request.mostCostMs()) {
        open.push(doneMs + labels.costMs(label), restMs, label);
      }
    }
  }
}
