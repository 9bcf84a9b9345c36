package org.towbar.ui.editor.internal.viewer;

import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jdt.annotation.Nullable;
import org.towbar.ui.workspace.JobProgress;
import org.towbar.ui.workspace.Jobs;

/**
 * Works something out from a changing value, off the UI thread. One job runs at a time, and the
 * changes made meanwhile are dealt with together when it ends.
 */
public final class BackgroundUpdate<T, R> {
  private final Jobs jobs;
  private final String title;
  private final Supplier<T> value;
  private final Function<T, R> work;
  private final Consumer<R> done;
  private @Nullable T started;
  private @Nullable JobProgress task;

  public BackgroundUpdate(
      Jobs jobs, String title, Supplier<T> value, Function<T, R> work, Consumer<R> done) {
    this.jobs = jobs;
    this.title = title;
    this.value = value;
    this.work = work;
    this.done = done;
  }

  /** Call this whenever the value may have changed. */
  public void update() {
    JobProgress running = task;
    T now = value.get();
    // A cancelled job never reports back.
    if (running == null ? now != started : running.isCancelled()) {
      started = now;
      task = jobs.startQuietly(title, unused -> work.apply(now), this::finish, this::fail);
    }
  }

  private void finish(R result) {
    task = null;
    done.accept(result);
    update();
  }

  private void fail(Throwable failure) {
    task = null;
    ILog.of(BackgroundUpdate.class).error(title + " failed", failure);
    update();
  }
}
