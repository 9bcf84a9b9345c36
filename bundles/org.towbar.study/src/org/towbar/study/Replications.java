package org.towbar.study;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.towbar.model.Flight;
import org.towbar.model.Plan;
import org.towbar.model.PlannedFlight;
import org.towbar.solver.Problem;
import org.towbar.solver.Progress;
import org.towbar.solver.Task;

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
    this(runs, runs.problem(stop), stop);
  }

  private Replications(VariantRuns runs, Problem problem, Progress stop) {
    this.runs = runs;
    this.problem = problem;
    baseline = runs.baseline(problem, stop);
    delays = Stream.generate(() -> new Tally(FLIGHT_DIGITS)).limit(problem.tasks().size()).toList();
  }

  /**
   * An option of this scenario. A flight that has the same time in both schedules lands, or is
   * ready, at the same time in both. Otherwise one that is timed at its destination would simply
   * start later where its way is shorter.
   */
  Replications option(VariantRuns other, Progress stop) {
    Map<String, Flight> given = runs.flightsById();
    Map<String, Flight> theirs = other.flightsById();
    Map<String, Task> same = new HashMap<>();
    for (Task task : problem.tasks()) {
      Flight one = given.get(task.id());
      Flight twin = theirs.get(task.id());
      if (one != null
          && twin != null
          && one.type() == twin.type()
          && one.timeMs() == twin.timeMs()
          && one.timeKind() == twin.timeKind()) {
        same.put(task.id(), task);
      }
    }
    Problem found = other.problem(stop);
    return new Replications(
        other,
        found.withTasks(
            found.tasks().stream()
                .map(task -> startingLike(same.getOrDefault(task.id(), task), task))
                .toList()),
        stop);
  }

  private static Task startingLike(Task model, Task task) {
    long laterMs = model.rollMs() > 0 && task.rollMs() > 0 ? task.rollMs() - model.rollMs() : 0;
    return task.withTimes(model.readyMs() + laterMs, task.pushbackMs());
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
