package org.towbar.solver.qpptw.routing;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntConsumer;
import org.eclipse.jdt.annotation.Nullable;
import org.towbar.solver.movement.RunwayMovement;
import org.towbar.solver.movement.Separations;

/** The take-offs and landings booked so far, and when another fits among them. Not thread-safe. */
final class MovementLog {

  private final Separations separations;
  private final Timeline[] byEnd;
  private final @Nullable RunwayMovement[] byTask;

  MovementLog(Separations separations, int tasks) {
    this.separations = separations;
    byEnd = new Timeline[separations.endCount()];
    Arrays.setAll(byEnd, end -> new Timeline());
    byTask = new @Nullable RunwayMovement[tasks];
  }

  void add(int task, RunwayMovement movement, long ms) {
    byEnd[movement.end()].add(ms, ms + 1, task);
    byTask[task] = movement;
  }

  void remove(int task, long ms) {
    byEnd[booked(task).end()].remove(ms);
  }

  private RunwayMovement booked(int task) {
    return Objects.requireNonNull(byTask[task]);
  }

  /**
   * The given time if the movement fits then. Otherwise a later one, before which it fits nowhere.
   */
  long skipMs(RunwayMovement movement, long fromMs) {
    long ms = fromMs;
    long widestMs = separations.widestMs();
    for (int end : separations.related(movement.end())) {
      Timeline others = byEnd[end];
      for (int i = others.firstEndingAfter(ms - widestMs); others.fromMs(i) < ms + widestMs; i++) {
        long otherMs = others.fromMs(i);
        RunwayMovement other = booked(others.owner(i));
        if (otherMs <= ms || otherMs < ms + separations.ms(movement, other, otherMs)) {
          ms = Math.max(ms, otherMs + separations.ms(other, movement, otherMs));
        }
      }
    }
    return ms;
  }

  /** Until when a movement that fits at a time still fits. */
  long lastMs(RunwayMovement movement, long fitsMs) {
    long lastMs = Timeline.FOREVER;
    for (int end : separations.related(movement.end())) {
      Timeline others = byEnd[end];
      for (int i = others.firstEndingAfter(fitsMs);
          others.fromMs(i) < Math.min(Timeline.FOREVER, lastMs + separations.widestMs());
          i++) {
        lastMs =
            Math.min(
                lastMs,
                others.fromMs(i)
                    - separations.ms(movement, booked(others.owner(i)), others.fromMs(i)));
      }
    }
    return lastMs;
  }

  /** Names the flights whose movements are near enough to a span to matter to one within it. */
  void rivals(RunwayMovement movement, long fromMs, long untilMs, IntConsumer found) {
    for (int end : separations.related(movement.end())) {
      byEnd[end].owners(fromMs - separations.widestMs(), untilMs + separations.widestMs(), found);
    }
  }
}
