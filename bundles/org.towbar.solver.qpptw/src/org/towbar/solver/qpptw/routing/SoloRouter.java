package org.towbar.solver.qpptw.routing;

import java.util.List;
import java.util.Objects;
import org.towbar.model.Trajectory;
import org.towbar.solver.Problem;
import org.towbar.solver.Task;
import org.towbar.solver.movement.Precedence;
import org.towbar.solver.movement.Precedences;

/**
 * Finds the earliest that one flight can arrive on an empty airport, under closures and bans of its
 * own. The lower bound is built from such routes. Not thread-safe.
 */
public final class SoloRouter {

  private final Problem problem;
  private final Bookings bookings;
  private final Search search;
  private final Precedences precedences;
  private final Timeline takeOffBans = new Timeline();

  /** A span in which a flight may not hold a vertex or, for {@link #TAKE_OFF}, take off. */
  public record Ban(int vertex, long fromMs, long untilMs) {
    public static final int TAKE_OFF = -1;
  }

  public SoloRouter(Problem problem) {
    this.problem = problem;
    precedences = new Precedences(problem);
    bookings = new Bookings(problem);
    search = new Search(problem, bookings, true);
  }

  public Trajectory quickest(int index, List<Ban> bans) {
    Task task = problem.tasks().get(index);
    long beginMs =
        Math.max(problem.earliestBeginMs(task), soonestMs(index, Precedence.Kind.TURNAROUND));
    bans.forEach(ban -> timeline(ban).block(ban.fromMs(), ban.untilMs()));
    Found found =
        search.find(
            RouteRequest.quickest(
                task,
                problem.courseByTimeAlone(task),
                beginMs,
                soonestMs(index, Precedence.Kind.STAND)),
            new Finish(problem, bookings, task, beginMs, takeOffBans));
    bans.forEach(ban -> timeline(ban).clear());
    return Objects.requireNonNull(found, () -> "Flight " + task.id() + " has no route at any time")
        .early();
  }

  private long soonestMs(int index, Precedence.Kind kind) {
    return precedences.before(index).stream()
        .filter(precedence -> precedence.kind() == kind)
        .mapToLong(precedence -> precedence.soonestReleasedMs(problem))
        .max()
        .orElse(-Timeline.FOREVER);
  }

  private Timeline timeline(Ban ban) {
    return ban.vertex() == Ban.TAKE_OFF ? takeOffBans : bookings.vertex(ban.vertex());
  }
}
