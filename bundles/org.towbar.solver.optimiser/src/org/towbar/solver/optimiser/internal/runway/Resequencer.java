package org.towbar.solver.optimiser.internal.runway;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.towbar.model.Trajectory;
import org.towbar.solver.Problem;
import org.towbar.solver.Progress;
import org.towbar.solver.Task;
import org.towbar.solver.optimiser.internal.improve.Objective;
import org.towbar.solver.qpptw.routing.Dispatcher;
import org.towbar.solver.workers.ToolWorkers;

/**
 * Routes all flights afresh to a runway schedule of {@link LeastDelay}. How much the departures
 * should be favoured on the taxiways depends on the airport, so the passes differ in that.
 */
public final class Resequencer {
  private static final int BEAM_WIDTH = Integer.getInteger("W", 8);

  /** Routing runs a little behind the schedule, so that keeps this far from a flight's limit. */
  private static final long SAFETY_MS = 45_000;

  private static final long[] HEAD_STARTS_MS = {0, 6 * 60_000, 3 * 60_000, 10 * 60_000};

  private final Problem problem;
  private final Objective objective;

  /**
   * For each task, how much earlier than its limit it is asked to be, having overrun that in a
   * pass.
   */
  private final long[] marginsMs;

  private int passes;

  public Resequencer(Problem problem, Objective objective) {
    this.problem = problem;
    this.objective = objective;
    marginsMs = new long[problem.tasks().size()];
    Arrays.fill(marginsMs, SAFETY_MS);
  }

  /**
   * Makes the next two passes, side by side, and returns the routes of those that end before the
   * stop.
   */
  public List<List<Trajectory>> nextPasses(BooleanSupplier stop) {
    List<Long> headStartsMs =
        List.of(
            HEAD_STARTS_MS[passes++ % HEAD_STARTS_MS.length],
            HEAD_STARTS_MS[passes++ % HEAD_STARTS_MS.length]);
    List<List<Trajectory>> plans =
        new ToolWorkers<>(() -> Progress.cancelledWhen(stop))
            .<Long, List<Trajectory>>map(headStartsMs, this::pass).stream()
                .filter(routes -> !routes.isEmpty())
                .toList();
    for (List<Trajectory> routes : plans) {
      for (int task = 0; task < routes.size(); task++) {
        marginsMs[task] += Math.max(0, routes.get(task).endMs() - objective.latestEndMs(task));
      }
    }
    return plans;
  }

  private List<Trajectory> pass(Progress stop, long headStartMs) {
    BeamSearch.Costs costs =
        new BeamSearch.Costs() {
          @Override
          public double weight(int task) {
            return objective.runwayWeight(task);
          }

          @Override
          public long latestMs(int index) {
            Task task = problem.tasks().get(index);
            long afterMs = task.lands() ? task.idealEndMs() - problem.earliestBeginMs(task) : 0;
            return objective.latestEndMs(index) - afterMs - marginsMs[index];
          }
        };
    try {
      long t0 = System.nanoTime();
      List<Trajectory> r =
          Dispatcher.route(problem, () -> new LeastDelay(costs, BEAM_WIDTH), headStartMs, stop)
              .routes();
      if (Boolean.getBoolean("dbg")) {
        long d = 0, over = 0;
        for (int i = 0; i < r.size(); i++) {
          if (problem.tasks().get(i).takesOff()) {
            d += objective.delayMs(i, r.get(i));
          }
          over += Math.max(0, r.get(i).endMs() - objective.latestEndMs(i));
        }
        System.err.println(
            "DBG head "
                + headStartMs
                + " total "
                + objective.totalDelayMs(r) / 1000
                + " dep "
                + d / 1000
                + " over "
                + over / 1000
                + " cost "
                + (long) objective.totalCost(r) / 1000
                + " ms "
                + (System.nanoTime() - t0) / 1000000);
      }
      return r;
    } catch (CancellationException e) {
      return List.of();
    }
  }
}
