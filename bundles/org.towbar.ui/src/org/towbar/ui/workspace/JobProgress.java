package org.towbar.ui.workspace;

import org.towbar.solver.Progress;

/** A job as its work and the status bar see it. Any thread may use it. */
public final class JobProgress implements Progress {
  private final String title;
  private volatile String message = "";
  private volatile double fraction = Double.NaN;
  private volatile boolean cancelled;

  JobProgress(String title) {
    this.title = title;
  }

  public String title() {
    return title;
  }

  public String message() {
    return message;
  }

  /** From 0 to 1, or NaN until the work says. */
  public double fraction() {
    return fraction;
  }

  /** Cheap enough to call often: the status bar looks ten times a second. */
  @Override
  public void report(double done, String text) {
    fraction = done;
    message = text;
  }

  public void cancel() {
    cancelled = true;
  }

  @Override
  public boolean isCancelled() {
    return cancelled;
  }
}
