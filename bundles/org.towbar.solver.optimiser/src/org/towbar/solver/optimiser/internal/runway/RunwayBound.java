package org.towbar.solver.optimiser.internal.runway;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.IntToLongFunction;
import java.util.function.LongSupplier;
import org.towbar.solver.Problem;
import org.towbar.solver.runway.Separations;
import org.towbar.solver.workers.ToolWorkers;

/**
 * The least delay that the runways alone must cost. It is worked out for each set of movements that
 * all keep their distance from each other: those of one runway, or of a close pair.
 *
 * @param tasks the flights that it is a bound on
 * @param takeOffsMs the departures' least delay if there were no landings, as {@code landingsMs} is
 *     the other way round
 * @param totalMs the least of all together, which is more than the sum where they share a runway
 */
public record RunwayBound(Set<Integer> tasks, long takeOffsMs, long landingsMs, long totalMs) {
  public static final RunwayBound NONE = new RunwayBound(Set.of(), 0, 0, 0);

  /** A mixed runway has too many orders to try with more kinds of movement than this. */
  private static final int MOST_MIXED_KINDS = 3;

  /**
   * Works it out on all cores.
   *
   * @param soonestMs for each task, a time before which it cannot be done
   * @param hurry once true, kinds of movement are merged, and the bound is weaker but still true
   */
  public static RunwayBound of(
      Problem problem,
      Separations separations,
      IntToLongFunction soonestMs,
      BooleanSupplier hurry) {
    List<RunwayTraffic> runways = RunwayTraffic.all(problem, separations, soonestMs);
    List<LongSupplier> jobs = new ArrayList<>();
    for (RunwayTraffic runway : runways) {
      jobs.add(() -> runway.only(false).leastDelayMs(Integer.MAX_VALUE, hurry));
      jobs.add(() -> runway.only(true).leastDelayMs(Integer.MAX_VALUE, hurry));
      jobs.add(() -> runway.isMixed() ? runway.leastDelayMs(MOST_MIXED_KINDS, hurry) : 0);
    }
    Iterator<Long> least =
        new ToolWorkers<>(Object::new)
            .<LongSupplier, Long>map(jobs, (unused, job) -> job.getAsLong())
            .iterator();
    Set<Integer> tasks = new HashSet<>();
    long takeOffsMs = 0;
    long landingsMs = 0;
    long totalMs = 0;
    for (RunwayTraffic runway : runways) {
      long departuresMs = least.next();
      long arrivalsMs = least.next();
      tasks.addAll(runway.tasks());
      takeOffsMs += departuresMs;
      landingsMs += arrivalsMs;
      totalMs += Math.max(departuresMs + arrivalsMs, least.next());
    }
    return new RunwayBound(tasks, takeOffsMs, landingsMs, totalMs);
  }
}
