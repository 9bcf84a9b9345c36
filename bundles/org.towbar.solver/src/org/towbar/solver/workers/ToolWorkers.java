package org.towbar.solver.workers;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.FutureTask;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Does jobs on the {@link WorkerPool}, lending each a tool that is costly to make, such as a search
 * with its tables. Tools are kept between calls.
 *
 * @param <T> the tool, which need not be thread-safe
 */
public final class ToolWorkers<T> {
  private static final int BATCH = 128;

  private final Supplier<T> newTool;
  private final Queue<T> idle = new ConcurrentLinkedQueue<>();

  public ToolWorkers(Supplier<T> newTool) {
    this.newTool = newTool;
  }

  /** Does many small jobs that need no tool, and returns the results in the jobs' order. */
  public static <J, R> List<R> inBatches(List<J> jobs, Function<J, R> work) {
    List<List<J>> batches = new ArrayList<>();
    for (int first = 0; first < jobs.size(); first += BATCH) {
      batches.add(jobs.subList(first, Math.min(jobs.size(), first + BATCH)));
    }
    List<R> results = new ArrayList<>(jobs.size());
    new ToolWorkers<>(() -> work)
        .<List<J>, List<R>>map(batches, (tool, batch) -> batch.stream().map(tool).toList())
        .forEach(results::addAll);
    return results;
  }

  /** Does every job, blocking until done, and returns the results in the jobs' order. */
  public <J, R> List<R> map(List<J> jobs, BiFunction<T, J, R> work) {
    List<FutureTask<R>> tasks =
        jobs.stream().map(job -> new FutureTask<R>(() -> withTool(job, work))).toList();
    // Every thread walks the list and skips what another has begun. The caller is one of them, so
    // the work goes on even while a study fills the pool.
    Runnable walk = () -> tasks.forEach(FutureTask::run);
    for (int helper = 1; helper < Math.min(WorkerPool.threads(), jobs.size()); helper++) {
      WorkerPool.execute(walk);
    }
    walk.run();
    return tasks.stream().map(WorkerPool::await).toList();
  }

  private <J, R> R withTool(J job, BiFunction<T, J, R> work) {
    T tool = Objects.requireNonNullElseGet(idle.poll(), newTool);
    R result = work.apply(tool, job);
    idle.add(tool);
    return result;
  }
}
