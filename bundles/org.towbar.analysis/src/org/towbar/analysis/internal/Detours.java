package org.towbar.analysis.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.towbar.analysis.Cause;
import org.towbar.analysis.Part;
import org.towbar.model.Plan;
import org.towbar.model.Trajectory;
import org.towbar.solver.Course;
import org.towbar.solver.Opening;
import org.towbar.solver.Problem;

/**
 * Explains a detour. Each choice of another opening or another turn adds a known time, and has a
 * cause of its own.
 */
final class Detours {
  private final Plan plan;
  private final Problem problem;
  private final Obstacles obstacles;

  Detours(Plan plan, Problem problem, Obstacles obstacles) {
    this.plan = plan;
    this.problem = problem;
    this.obstacles = obstacles;
  }

  List<Cause> explain(int index, long detourMs) {
    List<Cause> causes = new ArrayList<>();
    Trajectory path = plan.flights().get(index).trajectory();
    Optional<Course> known = problem.courseOf(problem.tasks().get(index), path);
    long leftMs = detourMs;
    if (known.isPresent()) {
      Course course = known.get();
      Opening taken =
          course.openings().stream()
              .filter(opening -> opening.begins(path))
              .findFirst()
              .orElseThrow();
      long[] stepsMs = Journey.of(plan, index, path).stepsMs();
      for (int step = 0;
          step < path.steps() && leftMs > 0;
          step = Math.max(step + 1, taken.path().steps())) {
        long longerMs =
            step == 0
                ? course.unimpededMs(taken) - course.unimpededMs(course.best())
                : stepsMs[step] + toGoMs(course, path, step) - toGoMs(course, path, step - 1);
        long lostMs = Math.min(leftMs, longerMs);
        if (lostMs > 0) {
          Trajectory best =
              step == 0
                  ? course.unimpeded(course.best(), path.startMs() - course.leadMs(path))
                  : course.unimpededAfter(path, step, 0);
          Obstacle obstacle =
              worstOn(
                  Journey.of(plan, index, best),
                  step,
                  step == 0 ? best.startMs() : path.timeMs(step));
          causes.add(
              Causes.of(
                  plan, index, Part.DETOUR, path.timeMs(step), lostMs, path.link(step), obstacle));
          leftMs -= lostMs;
        }
      }
    }
    if (leftMs > 0) {
      causes.add(Causes.of(plan, index, Part.DETOUR, path.startMs(), leftMs, path.link(0), null));
    }
    return causes;
  }

  private static long toGoMs(Course course, Trajectory path, int afterStep) {
    return course.distances().afterArc(course.graph().arc(path, afterStep));
  }

  /** What would have kept it longest from a route, had it gone on by that from a step. */
  private @Nullable Obstacle worstOn(Journey journey, int first, long atMs) {
    List<Obstacle> found = new ArrayList<>();
    for (int step = first; step < journey.route().steps(); step++) {
      obstacles.onStep(journey.passage(first, step, atMs, atMs + 1), journey.route(), step, found);
    }
    // A queue at the end would be the same by any path, so it is blamed last.
    if (found.isEmpty()) {
      obstacles.atEnd(
          journey.passage(first, journey.route().steps(), atMs, atMs + 1), journey.route(), found);
    }
    return found.isEmpty()
        ? null
        : Collections.max(found, Comparator.comparingLong(Obstacle::untilMs));
  }
}
