package org.towbar.solver.optimiser.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.towbar.model.Plan;
import org.towbar.model.Settings;
import org.towbar.model.Trajectory;
import org.towbar.solver.Problem;
import org.towbar.solver.Progress;
import org.towbar.solver.Solution;
import org.towbar.solver.optimiser.internal.bound.LowerBound;
import org.towbar.solver.optimiser.internal.improve.Effort;
import org.towbar.solver.optimiser.internal.improve.Objective;
import org.towbar.solver.optimiser.internal.improve.Rerouting;
import org.towbar.solver.optimiser.internal.improve.Rounds;
import org.towbar.solver.optimiser.internal.runway.Resequencer;
import org.towbar.solver.qpptw.routing.Dispatcher;

/** One run of the optimiser: what it does in which order, and when it stops. */
final class OptimiserRun {

  private static final int MOST_SPARE_SEARCHES = 40_000;
  private static final int MOST_ROUNDS_WITHOUT_GAIN = 200;
  private static final int SEQUENCING_ROUNDS = 2;
  private static final double SEQUENCING_SHARE = 0.25;
  private static final double BOUND_SHARE = 0.15;

  /**
   * At least the rest of the time limit is kept for routing each flight again, and for verifying
   * the plan.
   */
  private static final double SEARCH_SHARE = 0.97;

  /** The detail that gives the least delay of all landings and take-offs on their runways alone. */
  private static final String ALL_RUNWAYS_BOUND_MS = "allRunwaysBoundMs";

  private final Problem problem;
  private final Progress progress;
  private final List<Trajectory> initial;
  private final Objective objective;
  private final Effort effort;
  private final long iterations;
  private final double limitNanos;
  private final long startNanos = System.nanoTime();
  private double searchUntil = SEARCH_SHARE;

  OptimiserRun(Problem problem, Progress progress) {
    this.problem = problem;
    this.progress = progress;
    initial = Dispatcher.route(problem, progress.part(0, 0)).routes();
    effort = Effort.of(problem.settings());
    objective = new Objective(problem, initial);
    iterations = problem.settings().get(Settings.ITERATIONS);
    limitNanos =
        iterations > 0
            ? Double.POSITIVE_INFINITY
            : problem.settings().get(Settings.TIME_LIMIT) * 1e9;
  }

  Solution solve() {

    // Routing each flight again at the end takes about half as long as routing did.
    searchUntil = Math.min(SEARCH_SHARE, 1 - timeUsed() / 2);

    long initialMs = objective.totalDelayMs(initial);
    Rounds rounds =
        new Rounds(problem, objective, initial, iterations > 0 ? iterations : Long.MAX_VALUE);
    resequence(rounds, initialMs);
    for (int round = 0; round < effort.quickRounds() && initialMs > 0; round++) {
      round(rounds);
      report(rounds, initialMs, 0);
    }
    double boundUntil = timeUsed() + BOUND_SHARE;
    LowerBound bound =
        initialMs == 0 || mustStop()
            ? LowerBound.NONE
            : LowerBound.of(
                problem,
                spareSearches(),
                () -> mustStop() || timeUsed() > boundUntil,
                () -> mustStop() || timeUsed() > boundUntil + BOUND_SHARE);
    rounds.learn(bound);
    List<Trajectory> best =
        Rerouting.of(
            problem,
            objective,
            search(rounds, bound, initialMs),
            () -> progress.isCancelled() || timeUsed() >= 1);
    Map<String, String> details = new LinkedHashMap<>();
    details.put(Plan.INITIAL_DELAY_MS, Long.toString(initialMs));
    details.put(Plan.LOWER_BOUND_MS, Long.toString(bound.delayMs()));
    if (bound.runways().takeOffsMs() > 0) {
      details.put(Plan.RUNWAY_BOUND_MS, Long.toString(bound.runways().takeOffsMs()));
    }
    if (bound.runways().totalMs() > 0) {
      details.put(ALL_RUNWAYS_BOUND_MS, Long.toString(bound.runways().totalMs()));
    }
    details.put(Plan.OPTIMAL, Boolean.toString(objective.totalDelayMs(best) == bound.delayMs()));
    return new Solution(best, details);
  }

  private List<Trajectory> search(Rounds rounds, LowerBound bound, long initialMs) {
    int withoutGain = 0;
    while (!mustStop()
        && rounds.movesLeft() > 0
        && withoutGain < MOST_ROUNDS_WITHOUT_GAIN
        && !isProvedBest(rounds.routes(), bound)) {
      double before = objective.totalCost(rounds.routes());
      round(rounds);
      withoutGain = objective.totalCost(rounds.routes()) < before ? 0 : withoutGain + 1;
      report(rounds, initialMs, bound.delayMs());
    }
    return rounds.routes();
  }

  /**
   * A move gains a few seconds at one place in a runway's queue, and all behind can then move up.
   */
  private void round(Rounds rounds) {
    rounds.run(this::mustStop);
    if (effort.sequences() && !mustStop()) {
      rounds.offer(Rerouting.of(problem, objective, rounds.routes(), this::mustStop));
    }
  }

  /** Whether the routes meet the bound, and no weight or penalty could make others better. */
  private boolean isProvedBest(List<Trajectory> routes, LowerBound bound) {
    return objective.totalDelayMs(routes) == bound.delayMs()
        && objective.totalCost(routes) == bound.delayMs()
        && problem.settings().get(Settings.ARRIVAL_WEIGHT) >= 1;
  }

  /** Orders the runways first, since no move of a few flights can reorder a long queue. */
  private void resequence(Rounds rounds, long initialMs) {
    Resequencer resequencer = new Resequencer(problem, objective, initial);
    for (int round = 0;
        round < SEQUENCING_ROUNDS
            && effort.sequences()
            && initialMs > 0
            && (round == 0 || timeUsed() < SEQUENCING_SHARE);
        round++) {
      resequencer.nextPasses(this::mustStop).forEach(rounds::offer);
      report(rounds, initialMs, 0);
    }
  }

  private int spareSearches() {
    return (int) (iterations > 0 ? Math.min(iterations, MOST_SPARE_SEARCHES) : MOST_SPARE_SEARCHES);
  }

  private double timeUsed() {
    return (System.nanoTime() - startNanos) / limitNanos;
  }

  private boolean mustStop() {
    return progress.isCancelled() || timeUsed() >= searchUntil;
  }

  private void report(Rounds rounds, long initialMs, long boundMs) {
    List<Trajectory> routes = rounds.routes();
    long worstMs =
        IntStream.range(0, routes.size())
            .mapToLong(task -> objective.delayMs(task, routes.get(task)))
            .max()
            .orElse(0);
    String message =
        String.format(
            Locale.ROOT,
            "Delay %,.0f s, from %,.0f s; worst flight %,.0f s",
            objective.totalDelayMs(routes) / 1e3,
            initialMs / 1e3,
            worstMs / 1e3);
    double fraction =
        iterations > 0 ? 1 - (double) rounds.movesLeft() / iterations : Math.min(1, timeUsed());
    progress.report(
        fraction,
        message
            + (boundMs > 0 ? String.format(Locale.ROOT, "; bound %,.0f s", boundMs / 1e3) : ""));
  }
}
