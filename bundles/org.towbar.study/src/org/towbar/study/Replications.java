package org.towbar.study;

import java.util.List;
import java.util.stream.Stream;
import org.towbar.model.Plan;
import org.towbar.model.PlannedFlight;
import org.towbar.solver.Problem;
import org.towbar.solver.Progress;

/** One scenario in an uncertainty study: how to solve a varied day of it, and the sums so far. */
final class Replications {
  static final int TOTAL_DIGITS = 4;
  static final int FLIGHT_DIGITS = 3;

  private final VariantRuns runs;
  private final Plan baseline;
  private final Problem problem;
  private final Tally totalDelay = new Tally(TOTAL_DIGITS);
  private final List<Tally> delays;

  /** All that is kept of one replication. The delays are in the order of the baseline's flights. */
  record Day(long[] delaysMs, long delayMs, long taxiMs) {}

  Replications(VariantRuns runs, Progress stop) {
    this.runs = runs;
    baseline = runs.baseline(stop);
    problem = runs.problem(stop);
    delays = Stream.generate(() -> new Tally(FLIGHT_DIGITS)).limit(problem.tasks().size()).toList();
  }

  /** The plan of one varied day, with its flights in the baseline's order. */
  Plan plan(Variation variation, int replication, Progress stop) {
    return runs.plan(problem.withTasks(variation.apply(problem.tasks(), replication)), stop);
  }

  /** Any thread may call this. */
  Day solve(Variation variation, int replication, Progress stop) {
    Plan plan = plan(variation, replication, stop);
    long[] delaysMs = new long[delays.size()];
    long delayMs = 0;
    long taxiMs = 0;
    for (int i = 0; i < delaysMs.length; i++) {
      PlannedFlight flight = plan.flights().get(i);
      delaysMs[i] = flight.delayMs();
      delayMs += flight.delayMs();
      taxiMs += flight.totalMs();
    }
    return new Day(delaysMs, delayMs, taxiMs);
  }

  void add(Day day) {
    totalDelay.add(day.delayMs());
    for (int i = 0; i < delays.size(); i++) {
      delays.get(i).add(day.delaysMs()[i]);
    }
  }

  /** The plan with no variation. */
  Plan baseline() {
    return baseline;
  }

  Tally totalDelay() {
    return totalDelay;
  }

  Tally delay(int flight) {
    return delays.get(flight);
  }
}
