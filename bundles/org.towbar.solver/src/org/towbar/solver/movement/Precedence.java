package org.towbar.solver.movement;

import org.towbar.model.Rule;
import org.towbar.model.Trajectory;
import org.towbar.solver.Problem;
import org.towbar.solver.Task;

/**
 * That one task must wait for another.
 *
 * @param gapMs from the first's arrival to the second's start, for a turnaround
 */
public record Precedence(Kind kind, int first, int second, long gapMs) {

  /** What the second waits for. */
  public enum Kind {
    /** It enters its last link once the first is off its own first. */
    STAND,
    /** It is the same aircraft, and starts once the first has arrived and been turned round. */
    TURNAROUND
  }

  /** When the first, on this route, lets the second go. */
  public long releasedMs(Trajectory first) {
    return kind == Kind.STAND ? first.timeMs(1) : first.endMs() + gapMs;
  }

  /** When the second, on this route, needs to have been let go. */
  public long neededMs(Task task, Trajectory second) {
    return kind == Kind.STAND
        ? second.timeMs(second.steps() - 1)
        : second.startMs() - second.leadMs(task.pushbackMs());
  }

  /** A time before which the first lets the second go in no plan. */
  public long soonestReleasedMs(Problem problem) {
    Task task = problem.tasks().get(first);
    if (kind == Kind.TURNAROUND) {
      return task.idealEndMs() + gapMs;
    }
    return task.readyMs()
        + (problem.settings().follows(Rule.PUSHBACK_PATHS) ? 0 : task.pushbackMs());
  }
}
