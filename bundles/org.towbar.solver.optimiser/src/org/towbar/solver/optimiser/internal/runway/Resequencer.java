package org.towbar.solver.optimiser.internal.runway;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.towbar.model.Trajectory;
import org.towbar.solver.Problem;
import org.towbar.solver.Progress;
import org.towbar.solver.optimiser.internal.improve.Objective;
import org.towbar.solver.qpptw.routing.Dispatcher;
import org.towbar.solver.runway.RunwayFlows;
import org.towbar.solver.runway.Separations;
import org.towbar.solver.workers.ToolWorkers;

/**
 * Routes all flights afresh to a runway schedule of {@link LeastDelay}. How long a flight should
 * wait to cross a runway depends on the airport, so the passes differ in that.
 */
public final class Resequencer {
  private static final int BEAM_WIDTH = 8;

  /** Routing runs a little behind the schedule, so that keeps this far from a flight's limit. */
  private static final long SAFETY_MS = 45_000;

  private static final long[] PATIENCES_MS = {150_000, 300_000, 60_000, 450_000};

  private final Problem problem;
  private final Objective objective;

  /**
   * For each task, how much earlier than its limit it is asked to be, having overrun that in a
   * pass.
   */
  private final long[] marginsMs;

  private final RunwayFlows flows;
  private final int againstFlow;
  private int passes;

  /** No pass may send more flights against the flow than the initial routes do. */
  public Resequencer(Problem problem, Objective objective, List<Trajectory> initial) {
    flows = RunwayFlows.of(problem);
    againstFlow = flows.against(problem.tasks(), initial).size();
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
    List<Long> patiencesMs =
        List.of(
            PATIENCES_MS[passes++ % PATIENCES_MS.length],
            PATIENCES_MS[passes++ % PATIENCES_MS.length]);
    List<List<Trajectory>> plans =
        new ToolWorkers<>(() -> Progress.cancelledWhen(stop))
            .<Long, List<Trajectory>>map(patiencesMs, this::pass).stream()
                .filter(routes -> !routes.isEmpty())
                .toList();
    for (List<Trajectory> routes : plans) {
      for (int task = 0; task < routes.size(); task++) {
        marginsMs[task] +=
            Math.max(
                0,
                Separations.timeMs(problem.tasks().get(task), routes.get(task))
                    - objective.latestOnRunwayMs(task));
      }
    }
    return plans.stream()
        .filter(routes -> flows.against(problem.tasks(), routes).size() <= againstFlow)
        .toList();
  }

  private List<Trajectory> pass(Progress stop, long patienceMs) {
    BeamSearch.Costs costs =
        new BeamSearch.Costs() {
          @Override
          public double weight(int task) {
            return objective.runwayWeight(task);
          }

          @Override
          public long latestMs(int index) {
            return objective.latestOnRunwayMs(index) - marginsMs[index];
          }
        };
    try {
      return Dispatcher.route(problem, () -> new LeastDelay(costs, BEAM_WIDTH), patienceMs, stop)
          .routes();
    } catch (CancellationException e) {
      return List.of();
    }
  }
}
