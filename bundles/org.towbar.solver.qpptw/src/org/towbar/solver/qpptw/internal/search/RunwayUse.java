package org.towbar.solver.qpptw.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import org.towbar.model.Rule;
import org.towbar.model.Settings;

/** The take-offs and landings on one runway, and when another take-off fits among them. */
final class RunwayUse {
  private final Timeline landings = new Timeline();
  private final Timeline takeOffs = new Timeline();
  private final Timeline bans = new Timeline();
  private final List<Timeline> vertices = new ArrayList<>();
  private final Separations separations;
  private final long occupancyMs;

  RunwayUse(Settings settings, Separations separations) {
    this.separations = separations;
    occupancyMs =
        settings.follows(Rule.RUNWAY_OCCUPANCY) ? settings.ms(Settings.TAKE_OFF_OCCUPANCY) : 0;
  }

  void addVertex(Timeline vertex) {
    vertices.add(vertex);
  }

  /** When landings have the runway. They are given, and no plan moves them. */
  Timeline landings() {
    return landings;
  }

  /** Times at which the lower bound's search forbids a take-off. */
  Timeline bans() {
    return bans;
  }

  /** The first time, from the one given, at which a task may take off. */
  long nextTakeOffMs(int task, long earliestMs) {
    long ms = earliestMs;
    long before;
    do {
      before = ms;
      ms = afterWake(task, bans.nextFreeMs(ms, 1));
      if (occupancyMs > 0) {
        ms = landings.nextFreeMs(ms, occupancyMs);
        for (Timeline vertex : vertices) {
          ms = vertex.nextFreeMs(ms, occupancyMs);
        }
      }
    } while (ms > before);
    return ms;
  }

  private long afterWake(int task, long earliestMs) {
    long ms = earliestMs;
    long widestMs = separations.widestMs();
    for (int i = takeOffs.firstEndingAfter(ms - widestMs);
        takeOffs.fromMs(i) < ms + widestMs;
        i++) {
      long otherMs = takeOffs.fromMs(i);
      if (otherMs < ms + separations.ms(task, takeOffs.owner(i))) {
        ms = Math.max(ms, otherMs + separations.ms(takeOffs.owner(i), task));
      }
    }
    return ms;
  }

  /** A take-off has the runway by holding every vertex on it, which keeps crossings off. */
  void book(int task, long takeOffMs) {
    if (separations.widestMs() > 0) {
      takeOffs.add(takeOffMs, takeOffMs + 1, task);
    }
    if (occupancyMs > 0) {
      vertices.forEach(vertex -> vertex.add(takeOffMs, takeOffMs + occupancyMs, task));
    }
  }

  void cancel(long takeOffMs) {
    if (separations.widestMs() > 0) {
      takeOffs.remove(takeOffMs);
    }
    if (occupancyMs > 0) {
      vertices.forEach(vertex -> vertex.remove(takeOffMs));
    }
  }

  /** Names the flights that take off near enough to a span to matter to a take-off within it. */
  void rivals(long fromMs, long untilMs, IntConsumer found) {
    takeOffs.owners(fromMs - separations.widestMs(), untilMs + separations.widestMs(), found);
  }
}
