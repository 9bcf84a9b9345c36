package org.towbar.stands.internal;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.towbar.solver.Progress;

/** Runs ojAlgo on a thread of its own, since it cannot be asked to watch for cancellation. */
final class OjAlgoRun {

  private static final long POLL_MS = 20;

  /** What it may take beyond its limit to hand in the best that it has. */
  private static final long GRACE_MS = 500;

  private OjAlgoRun() {}

  /** Empty if it has no answer in time. */
  static Optional<Optimisation.Result> minimise(
      ExpressionsBasedModel model, long limitMs, Progress progress) {
    model.options.time_abort = limitMs;
    FutureTask<Optimisation.Result> task = new FutureTask<>(model::minimise);
    Thread thread = new Thread(task, "Stand allocation");
    thread.setDaemon(true);
    thread.start();
    try {
      for (long waitedMs = 0; waitedMs < limitMs + GRACE_MS; waitedMs += POLL_MS) {
        try {
          return Optional.of(task.get(POLL_MS, TimeUnit.MILLISECONDS));
        } catch (TimeoutException e) {
          progress.checkCancelled();
        }
      }
      return Optional.empty();
    } catch (ExecutionException e) {
      throw new IllegalStateException("ojAlgo failed: " + e.getCause(), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("Interrupted");
    } finally {
      task.cancel(true);
    }
  }
}
