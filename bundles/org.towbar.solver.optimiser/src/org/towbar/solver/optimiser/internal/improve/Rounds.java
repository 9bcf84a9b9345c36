package org.towbar.solver.optimiser.internal.improve;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.towbar.model.Settings;
import org.towbar.model.Trajectory;
import org.towbar.solver.Problem;
import org.towbar.solver.optimiser.internal.bound.LowerBound;
import org.towbar.solver.qpptw.routing.Router;
import org.towbar.solver.workers.ToolWorkers;

/**
 * The large neighbourhood search. Each round cuts time at new places and anneals the stretches side
 * by side. The plan is legal after every round and never gets worse. All random choices are made
 * before the work is shared out, so the number of cores does not change the result.
 */
public final class Rounds {
  private static final long SHORTEST_STRETCH_MS = 15 * 60_000L;
  private static final int FIRST_EFFORT = 4;

  private final Problem problem;
  private final Objective objective;
  private final List<Trajectory> routes;
  private final long marginMs;
  private final SplittableRandom random;
  private final ToolWorkers<Router> workers;

  /**
   * Moves per delayed flight. The first rounds are short, so that an early stop has most of the
   * gain. Under the runway model they all are, since queues move up only between rounds.
   */
  private int effort = FIRST_EFFORT;

  private long movesLeft;
  private Advice advice;

  private record Job(Stretch stretch, long moves, long seed) {}

  public Rounds(Problem problem, Objective objective, List<Trajectory> initial, long mostMoves) {
    this.problem = problem;
    this.objective = objective;
    routes = new ArrayList<>(initial);
    random = new SplittableRandom(problem.settings().get(Settings.SEED));
    workers = new ToolWorkers<>(() -> new Router(problem));
    marginMs = Stretch.marginMs(problem);
    movesLeft = mostMoves;
    advice = new Advice(LowerBound.NONE, objective);
  }

  /** From now on, uses what computing the bound has found out. */
  public void learn(LowerBound bound) {
    advice = new Advice(bound, objective);
  }

  /** Goes on from other routes if they are better. */
  public void offer(List<Trajectory> others) {
    if (objective.totalCost(others) < objective.totalCost(routes)) {
      Collections.copy(routes, others);
    }
  }

  public List<Trajectory> routes() {
    return List.copyOf(routes);
  }

  public long movesLeft() {
    return movesLeft;
  }

  /** Runs one round, or as much of it as comes before the stop. */
  public void run(BooleanSupplier stop) {
    long lengthMs = (long) (stretchMs() * random.nextDouble(1, 2));
    List<Job> jobs = new ArrayList<>();
    for (Stretch stretch :
        Stretch.cut(
            problem,
            routes,
            advice.improvable(routes),
            lengthMs,
            random.nextLong(lengthMs),
            marginMs)) {
      long moves = Math.min(movesLeft, (long) effort * stretch.seeds().size());
      movesLeft -= moves;
      jobs.add(new Job(stretch, moves, random.nextLong()));
    }
    // The longest first, so that no core is left with one at the end.
    jobs.sort(Comparator.comparingLong(job -> -job.moves()));
    List<List<Trajectory>> improved =
        workers.map(
            jobs,
            (router, job) ->
                stop.getAsBoolean()
                    ? List.of()
                    : new Annealer(router, objective, advice, job.stretch(), job.seed())
                        .improve(routes, job.moves(), stop));
    for (int job = 0; job < jobs.size(); job++) {
      for (int i = 0; i < improved.get(job).size(); i++) {
        routes.set(jobs.get(job).stretch().movable().get(i), improved.get(job).get(i));
      }
    }
    effort = Math.min(Effort.of(problem.settings()).mostMoves(), 2 * effort);
  }

  /**
   * Long enough for a flight drawn at random to fit twice, so that even the slowest gets its turn.
   */
  private long stretchMs() {
    int task = random.nextInt(routes.size());
    long durationMs = routes.get(task).endMs() - problem.tasks().get(task).readyMs();
    return Math.max(SHORTEST_STRETCH_MS, 2 * durationMs) + 2 * marginMs;
  }
}
