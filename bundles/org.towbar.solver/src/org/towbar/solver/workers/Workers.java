package org.towbar.solver.workers;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.towbar.solver.Progress;

/**
 * Does numbered jobs on the {@link WorkerPool}, and hands their results over in order. Sums thus
 * come out the same on any number of threads, and only a few results are in memory at once.
 */
public final class Workers {
  private static final int AHEAD_PER_THREAD = 4;

  private final Progress progress;

  /** One job. Its progress only says when to stop. */
  @FunctionalInterface
  public interface Job<T> {
    T run(int index, Progress stop);
  }

  public Workers(Progress progress) {
    this.progress = progress;
  }

  /** The same workers for a stage that fills a range of the progress. */
  public Workers part(double from, double to) {
    return new Workers(progress.part(from, to));
  }

  /** For work on the calling thread. */
  public Progress stop() {
    return Progress.cancelledWhen(progress::isCancelled);
  }

  public <T> List<T> collect(String noun, int count, Job<T> job) {
    List<T> results = new ArrayList<>();
    forEach(noun, count, job, results::add);
    return results;
  }

  /** The consumer runs on the calling thread. A job's exception stops the rest, and is rethrown. */
  public <T> void forEach(String noun, int count, Job<T> job, Consumer<T> consumer) {
    AtomicBoolean over = new AtomicBoolean();
    Progress stop = Progress.cancelledWhen(() -> over.get() || progress.isCancelled());
    Deque<Future<T>> pending = new ArrayDeque<>();
    try {
      int started = 0;
      for (int done = 0; done < count; done++) {
        while (started < count && pending.size() < WorkerPool.threads() * AHEAD_PER_THREAD) {
          int index = started++;
          FutureTask<T> task = new FutureTask<>(() -> job.run(index, stop));
          pending.add(task);
          WorkerPool.execute(task);
        }
        progress.report((double) done / count, noun + " " + (done + 1) + " of " + count);
        T result = WorkerPool.await(pending.remove());
        // A solver that was stopped may have returned its best so far, which must not be counted.
        progress.checkCancelled();
        consumer.accept(result);
      }
    } finally {
      over.set(true);
      pending.forEach(task -> task.cancel(false));
    }
  }
}
