package org.towbar.solver.optimiser.internal.runway;

import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.towbar.model.Rule;
import org.towbar.model.Trajectory;
import org.towbar.solver.Problem;
import org.towbar.solver.Progress;
import org.towbar.solver.Task;
import org.towbar.solver.movement.Precedence;
import org.towbar.solver.movement.Precedences;
import org.towbar.solver.movement.Separations;
import org.towbar.solver.optimiser.internal.improve.Objective;
import org.towbar.solver.qpptw.routing.Dispatcher;

/**
 * Routes all flights again, with the departures in the best order for their runways.
 *
 * <p>The order knows nothing of the taxiways, so some flights miss their place. Each further pass
 * takes those to be ready that much later, and orders the runways again.
 */
public final class Resequencer {

  /** A flight that takes off this much after its place in the sequence has missed it. */
  private static final long MISSED_MS = 15_000;

  /** The real queue runs later than the sequence, so that keeps this far from a flight's limit. */
  private static final long SAFETY_MS = 4 * 60_000;

  private static final int SUBSTITUTES = 12;

  private final Problem problem;
  private final List<DepartureRunway> runways;
  private final long[] readyMs;
  private final long[] latestMs;
  private final Objective objective;

  public Resequencer(Problem problem, Objective objective) {
    this.objective = objective;
    this.problem = problem;
    runways =
        problem.settings().follows(Rule.RUNWAY_MODEL) ? DepartureRunway.all(problem) : List.of();
    latestMs =
        IntStream.range(0, problem.tasks().size())
            .mapToLong(task -> objective.latestEndMs(task) - SAFETY_MS)
            .toArray();
    readyMs =
        problem.tasks().stream()
            .mapToLong(
                task -> Separations.afterSlotOpensMs(task, problem.settings(), task.idealEndMs()))
            .toArray();
  }

  public boolean hasRunways() {
    return !runways.isEmpty();
  }

  /**
   * Makes one pass.
   *
   * @param current routes that tell when each departure's aircraft comes
   * @throws java.util.concurrent.CancellationException once told to stop
   */
  public List<Trajectory> route(List<Trajectory> current, BooleanSupplier stop) {
    allowForTurnarounds(current);
    long[] placesMs = readyMs.clone();
    runways.forEach(
        runway ->
            runway
                .bestTimesMs(task -> readyMs[task], task -> latestMs[task], stop)
                .forEach((task, ms) -> placesMs[task] = ms));
    List<Integer> order =
        problem.order().stream().sorted(Comparator.comparingLong(task -> placesMs[task])).toList();
    List<Trajectory> routes =
        Dispatcher.route(problem, order, SUBSTITUTES, Progress.cancelledWhen(stop)).routes();
    runways.forEach(runway -> noteMisses(runway, routes, placesMs));
    return routes;
  }

  private void allowForTurnarounds(List<Trajectory> routes) {
    Precedences precedences = new Precedences(problem);
    for (int index = 0; index < readyMs.length; index++) {
      Task task = problem.tasks().get(index);
      for (Precedence precedence : precedences.before(index)) {
        if (precedence.kind() == Precedence.Kind.TURNAROUND) {
          readyMs[index] =
              Math.max(
                  readyMs[index],
                  precedence.releasedMs(routes.get(precedence.first()))
                      + task.idealEndMs()
                      - problem.earliestBeginMs(task));
        }
      }
    }
  }

  /** A flight that is late only because the one before it was has not missed its place. */
  private void noteMisses(DepartureRunway runway, List<Trajectory> routes, long[] placesMs) {
    long leaderLateMs = 0;
    for (int task :
        runway.tasks().stream()
            .sorted(Comparator.comparingLong(one -> routes.get(one).endMs()))
            .toList()) {
      long lateMs = Math.max(0, routes.get(task).endMs() - placesMs[task]);
      if (lateMs > leaderLateMs + MISSED_MS) {
        readyMs[task] += lateMs - leaderLateMs;
      }
      if (routes.get(task).endMs() > objective.latestEndMs(task)) {
        latestMs[task] = Math.min(latestMs[task], objective.latestEndMs(task) - lateMs - SAFETY_MS);
      }
      leaderLateMs = lateMs;
    }
  }
}
