package org.towbar.study;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.towbar.solver.Progress;

/**
 * Does numbered jobs on several threads, and hands their results over in order. Sums thus come out
 * the same on any number of threads, and only a few results are in memory at once.
 */
final class Workers {
  private static final int AHEAD_PER_THREAD = 4;
  private static final int MOST_THREADS = 1024;

  private final int threads;
  private final Progress progress;

  /** One job. Its progress only says when to stop. */
  @FunctionalInterface
  interface Job<T> {
    T run(int index, Progress stop);
  }

  Workers(int threads, Progress progress) {
    if (threads < 1 || threads > MOST_THREADS) {
      throw new IllegalArgumentException(
          "The number of threads must be between 1 and " + MOST_THREADS + ", but is " + threads);
    }
    this.threads = threads;
    this.progress = progress;
  }

  /** The same workers for a stage that fills a range of the progress. */
  Workers part(double from, double to) {
    return new Workers(threads, progress.part(from, to));
  }

  /** For work on the calling thread. */
  Progress stop() {
    return Progress.cancelledWhen(progress::isCancelled);
  }

  <T> List<T> collect(String noun, int count, Job<T> job) {
    List<T> results = new ArrayList<>();
    forEach(noun, count, job, results::add);
    return results;
  }

  /** The consumer runs on the calling thread. A job's exception stops the rest, and is rethrown. */
  <T> void forEach(String noun, int count, Job<T> job, Consumer<T> consumer) {
    AtomicBoolean over = new AtomicBoolean();
    Progress stop = Progress.cancelledWhen(() -> over.get() || progress.isCancelled());
    ExecutorService pool = Executors.newFixedThreadPool(threads, Workers::daemon);
    try {
      Deque<Future<T>> pending = new ArrayDeque<>();
      int started = 0;
      for (int done = 0; done < count; done++) {
        while (started < count && pending.size() < threads * AHEAD_PER_THREAD) {
          int index = started++;
          pending.add(pool.submit(() -> job.run(index, stop)));
        }
        progress.report((double) done / count, noun + " " + (done + 1) + " of " + count);
        T result = await(pending.remove());
        // A solver that was stopped may have returned its best so far, which must not be counted.
        progress.checkCancelled();
        consumer.accept(result);
      }
    } finally {
      over.set(true);
      pool.shutdownNow();
    }
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "Towbar study");
    thread.setDaemon(true);
    return thread;
  }

  private static <T> T await(Future<T> future) {
    try {
      return future.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("Interrupted");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    }
  }
}
