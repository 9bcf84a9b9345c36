package org.towbar.ui.workspace;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.towbar.ui.widgets.Dialogs;

/** Runs work as Eclipse jobs, and brings the result or the failure back to the UI thread. */
public final class Jobs {
  /** Work off the UI thread. It throws {@link CancellationException} to end with no result. */
  @FunctionalInterface
  public interface Work<T> {
    T run(JobProgress task) throws Exception;
  }

  private final Display display;
  private final StatusLine status;
  private final List<JobProgress> running = new ArrayList<>();
  private final Set<JobProgress> quiet = new HashSet<>();
  private final Set<JobProgress> timed = new HashSet<>();
  private final Signal changed = new Signal();

  public Jobs(Display display, StatusLine status) {
    this.display = display;
    this.status = status;
  }

  /**
   * Starts work with progress and a cancel button; a failure gets a dialog. A result that the work
   * returns after a cancel is still delivered, which is how the optimiser keeps its best plan.
   *
   * @param title such as "Solving Arlanda"
   */
  public <T> JobProgress start(String title, Work<T> work, Consumer<T> done) {
    return start(title, work, done, failure -> Dialogs.error(title + " failed", failure));
  }

  public <T> JobProgress start(
      String title, Work<T> work, Consumer<T> done, Consumer<Throwable> failed) {
    return schedule(new JobProgress(title), work, done, failed);
  }

  /** Starts work whose result may depend on how much it gets done in a time limit. */
  public <T> JobProgress startTimed(String title, Work<T> work, Consumer<T> done) {
    JobProgress task = new JobProgress(title);
    timed.add(task);
    return schedule(task, work, done, failure -> Dialogs.error(title + " failed", failure));
  }

  /** Whether work that can wait should, so as to leave the cores to timed work. */
  public boolean isTimedWorkRunning() {
    return !timed.isEmpty();
  }

  /** Starts work that nobody asked for, such as checking: unseen, and dropped if cancelled. */
  public <T> JobProgress startQuietly(String title, Work<T> work, Consumer<T> done) {
    return startQuietly(
        title, work, done, failure -> status.say(title + " failed: " + Dialogs.describe(failure)));
  }

  public <T> JobProgress startQuietly(
      String title, Work<T> work, Consumer<T> done, Consumer<Throwable> failed) {
    JobProgress task = new JobProgress(title);
    quiet.add(task);
    return schedule(task, work, done, failed);
  }

  /** The tasks to show, oldest first. */
  public List<JobProgress> shown() {
    return running.stream().filter(task -> !quiet.contains(task)).toList();
  }

  /** Whether all work, quiet or not, has ended and been delivered. */
  public boolean isIdle() {
    return running.isEmpty();
  }

  public void cancelAll() {
    running.forEach(JobProgress::cancel);
  }

  /** Fires when a task starts or ends. */
  public Signal changed() {
    return changed;
  }

  private <T> JobProgress schedule(
      JobProgress task, Work<T> work, Consumer<T> done, Consumer<Throwable> failed) {
    running.add(task);
    changed.fire();
    ICoreRunnable body =
        monitor -> {
          Runnable outcome = attempt(task, work, done, failed);
          if (!display.isDisposed()) {
            display.asyncExec(() -> finish(task, outcome));
          }
        };
    Job.create(task.title(), body).schedule();
    return task;
  }

  private <T> Runnable attempt(
      JobProgress task, Work<T> work, Consumer<T> done, Consumer<Throwable> failed) {
    try {
      T result = work.run(task);
      return () -> done.accept(result);
    } catch (CancellationException e) {
      return () -> status.say(task.title() + " was cancelled");
    } catch (Exception | LinkageError | AssertionError | VirtualMachineError e) {
      // A plug-in can throw any of these, and none of them may cost the planner's work.
      return () -> failed.accept(e);
    }
  }

  private void finish(JobProgress task, Runnable outcome) {
    running.remove(task);
    timed.remove(task);
    boolean dropped = quiet.remove(task) && task.isCancelled();
    changed.fire();
    if (!dropped) {
      outcome.run();
    }
  }
}
