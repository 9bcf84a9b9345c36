package org.towbar.solver.workers;

import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/**
 * The process's only threads for parallel work. Work that a worker asks for is done by that worker,
 * so an optimiser inside a study adds no threads.
 */
public final class WorkerPool {
  private static final int MOST_THREADS = 1024;
  private static final ThreadPoolExecutor POOL =
      new ThreadPoolExecutor(
          cores(), MOST_THREADS, 0, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), Worker::new);

  private static final class Worker extends Thread {
    Worker(Runnable work) {
      super(work, "Towbar worker");
      setDaemon(true);
    }
  }

  private WorkerPool() {}

  /** The number of threads unless another is set. */
  public static int cores() {
    return Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors());
  }

  /** Changes how long work takes, never the result of a fixed amount of it. */
  public static void setThreads(int threads) {
    if (threads < 1 || threads > MOST_THREADS) {
      throw new IllegalArgumentException(
          "The number of threads must be between 1 and " + MOST_THREADS + ", but is " + threads);
    }
    // The queue has no limit, so the pool never grows beyond its core size.
    POOL.setCorePoolSize(threads);
  }

  /** How many jobs of the calling thread can run at once. */
  public static int threads() {
    return Thread.currentThread() instanceof Worker ? 1 : POOL.getCorePoolSize();
  }

  static void execute(Runnable work) {
    if (Thread.currentThread() instanceof Worker) {
      work.run();
    } else {
      POOL.execute(work);
    }
  }

  /** Blocks for a result, and rethrows what the job threw. */
  static <T> T await(Future<T> future) {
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
