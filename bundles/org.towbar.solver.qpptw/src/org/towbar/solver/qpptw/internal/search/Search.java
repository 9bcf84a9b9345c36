package org.towbar.solver.qpptw.internal.search;

import org.eclipse.jdt.annotation.Nullable;
import org.towbar.model.PathChoice;
import org.towbar.model.Settings;
import org.towbar.model.Trajectory;
import org.towbar.solver.Distances;
import org.towbar.solver.Graph;
import org.towbar.solver.Problem;
import org.towbar.solver.Task;

/**
 * The quickest path with time windows: A* over arcs and their free windows, guided by the unimpeded
 * time still to go. It reuses its arrays, so one search allocates nothing until its route is asked
 * for. Not thread-safe.
 */
final class Search {

  /** Nearest first is quick when it works, but can label one window again and again when not. */
  private static final int MOST_LABELS_ON_FLOOR = 1500;

  private final Problem problem;
  private final Graph graph;
  private final Bookings bookings;
  private final boolean shortestOnly;
  private final Labels labels;
  private final LabelQueue open = new LabelQueue();

  /** First steps that are held back until every sooner start has failed. */
  private final LabelQueue laterStarts = new LabelQueue();

  private Request request = Request.quickest(0, 0, 0);
  private long firstStepExtraMs;
  private @Nullable Timeline ownLandings;

  /**
   * No arrival can be sooner than this. Labels that tie on it go nearest first, sparing a flood.
   */
  private long floorMs;

  private int lastLabel;
  private long arrivalMs;

  Search(Problem problem, Bookings bookings) {
    this.problem = problem;
    this.bookings = bookings;
    graph = problem.airfield().graph();
    shortestOnly = problem.settings().get(Settings.PATHS) == PathChoice.SHORTEST;
    labels = new Labels(graph.arcCount());
  }

  /** Whether there is a route. There always is, unless the request sets a latest time. */
  boolean find(Request wanted) {
    Task task = problem.tasks().get(wanted.task());
    Distances distances = problem.distances(task);
    RunwayUse runway = bookings.takeOffRunway(task);
    begin(wanted, task, distances, wanted.standFreeMs());
    boolean useFloor = runway != null || wanted.standFreeMs() > wanted.startMs();
    while (!open.isEmpty() || admitLaterStarts(distances)) {
      if (useFloor && labels.count() > MOST_LABELS_ON_FLOOR) {
        useFloor = false;
        begin(wanted, task, distances, wanted.startMs());
        continue;
      }
      long key = open.leastKey();
      int label = open.pop();
      int restMs = distances.afterArc(labels.arc(label));
      if (useFloor && runway != null && key > floorMs) {
        floorMs = runway.nextTakeOffMs(wanted.task(), key);
      }
      if (floorMs > wanted.deadlineMs()) {
        return false;
      }
      if (key < floorMs) {
        open.push(floorMs, restMs, label);
      } else if (visit(label, restMs, distances, runway)) {
        return arrivalMs <= wanted.deadlineMs();
      }
    }
    return false;
  }

  private void begin(Request wanted, Task task, Distances distances, long firstFloorMs) {
    request = wanted;
    firstStepExtraMs = problem.firstStepExtraMs(task);
    ownLandings = bookings.ownLandings(task);
    floorMs = firstFloorMs;
    labels.clear();
    open.clear();
    laterStarts.clear();
    long mostMs = shortestOnly ? distances.fromVertex(task.origin()) : Distances.UNREACHABLE - 1;
    for (int exit = graph.firstExit(task.origin());
        exit < graph.firstExit(task.origin() + 1);
        exit++) {
      int arc = graph.exitArc(exit);
      if ((long) graph.ms(arc) + distances.afterArc(arc) <= mostMs) {
        start(arc, distances.afterArc(arc), wanted.startMs());
      }
    }
  }

  private boolean admitLaterStarts(Distances distances) {
    long soonestMs = laterStarts.leastKey();
    while (!laterStarts.isEmpty() && laterStarts.leastKey() == soonestMs) {
      int label = laterStarts.pop();
      queue(label, distances.afterArc(labels.arc(label)));
    }
    return !open.isEmpty();
  }

  /** Goes on from a label, and says whether it ends the search. */
  private boolean visit(int label, int restMs, Distances distances, @Nullable RunwayUse runway) {
    int arc = labels.arc(label);
    long atMs = labels.atMs(label);
    long closeMs = labels.closeMs(label);
    int parent = labels.parent(label);
    // An arc can have a week of windows, so each is labelled only when the one before is reached.
    if (parent == Labels.NONE) {
      start(arc, restMs, closeMs);
    } else {
      if (closeMs < labels.closeMs(parent)) {
        enter(parent, arc, atMs - labels.enterMs(label), restMs, closeMs, labels.closeMs(parent));
      }
      if (labels.atMs(labels.find(arc, closeMs)) < atMs) {
        return false;
      }
    }
    if (restMs == 0) {
      lastLabel = label;
      arrivalMs = runway == null ? atMs : runway.nextTakeOffMs(request.task(), atMs);
      return arrivalMs <= closeMs;
    }
    for (int turn = graph.firstTurn(arc); turn < graph.firstTurn(arc + 1); turn++) {
      int next = graph.turnArc(turn);
      int nextRestMs = distances.afterArc(next);
      long needMs = (long) graph.ms(next) + graph.turnMs(turn);
      if (nextRestMs != Distances.UNREACHABLE && (!shortestOnly || needMs + nextRestMs == restMs)) {

        enter(label, next, needMs, nextRestMs, atMs, closeMs);
      }
    }
    return false;
  }

  private void start(int arc, int restMs, long fromMs) {
    long needMs = graph.ms(arc) + firstStepExtraMs;
    enter(Labels.NONE, arc, needMs, restMs, fromMs, request.leaveByMs() - needMs);
  }

  /**
   * Labels the first window of an arc that can be entered between two times, sooner than before.
   */
  private void enter(int parent, int arc, long needMs, int restMs, long fromMs, long byMs) {
    Timeline[] obstacles = bookings.obstacles(graph.link(arc));
    Timeline ignored = parent == Labels.NONE ? ownLandings : null;
    long lastMs = Math.min(byMs, request.deadlineMs() - needMs - restMs);
    long enterMs = restMs == 0 ? Math.max(fromMs, request.standFreeMs()) : fromMs;
    if (graph.head(arc) == request.giveWay().vertex()) {
      enterMs = Math.max(enterMs, request.giveWay().untilMs());
    }
    while (enterMs <= lastMs) {
      long closeMs = Timeline.FOREVER;
      long freeMs = enterMs;
      for (Timeline obstacle : obstacles) {
        int span = obstacle.firstEndingAfter(enterMs);
        if (obstacle != ignored) {
          closeMs = Math.min(closeMs, obstacle.fromMs(span));
          freeMs =
              obstacle.fromMs(span) < enterMs + needMs
                  ? Math.max(freeMs, obstacle.untilMs(span))
                  : freeMs;
        }
      }
      if (freeMs > enterMs) {
        enterMs = freeMs;
      } else if (parent == Labels.NONE) {
        addStart(
            labels.add(
                arc, parent, enterMs, enterMs + needMs, Math.min(closeMs, request.leaveByMs())),
            restMs);
        return;
      } else {
        int known = labels.find(arc, closeMs);
        if (known == Labels.NONE || labels.atMs(known) > enterMs + needMs) {
          queue(labels.add(arc, parent, enterMs, enterMs + needMs, closeMs), restMs);
          return;
        }
        enterMs = closeMs;
      }
    }
  }

  private void addStart(int label, int restMs) {
    if (request.soonestStart()) {
      laterStarts.push(labels.enterMs(label), restMs, label);
    } else {
      queue(label, restMs);
    }
  }

  private void queue(int label, int restMs) {
    open.push(Math.max(floorMs, labels.atMs(label) + restMs), restMs, label);
  }

  long arrivalMs() {
    return arrivalMs;
  }

  /** The route last found, taking each step as soon as it can. */
  Trajectory earlyRoute() {
    return route(false);
  }

  /** The route last found, taking each step as late as its windows and its arrival allow. */
  Trajectory lateRoute() {
    return route(true);
  }

  private Trajectory route(boolean late) {
    int steps = 0;
    for (int label = lastLabel; label != Labels.NONE; label = labels.parent(label)) {
      steps++;
    }
    int[] vertices = new int[steps + 1];
    int[] links = new int[steps];
    long[] times = new long[steps + 1];
    vertices[steps] = graph.head(labels.arc(lastLabel));
    times[steps] = arrivalMs;
    for (int label = lastLabel, step = steps - 1; step >= 0; label = labels.parent(label), step--) {
      vertices[step] = graph.tail(labels.arc(label));
      links[step] = graph.link(labels.arc(label));
      times[step] = labels.enterMs(label);
      if (late) {
        long latestMs = times[step] + times[step + 1] - labels.atMs(label);
        times[step] =
            step == 0 ? latestMs : Math.min(latestMs, labels.closeMs(labels.parent(label)));
      }
    }
    return new Trajectory(vertices, links, times);
  }
}
