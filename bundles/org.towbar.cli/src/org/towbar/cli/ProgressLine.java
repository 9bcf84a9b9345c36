package org.towbar.cli;

import java.io.PrintWriter;
import java.util.function.BooleanSupplier;
import org.towbar.solver.Progress;

/** One line on a terminal that is drawn over and over. A quick run never shows it. */
final class ProgressLine implements Progress {
  private static final long FIRST_AFTER_NANOS = 500_000_000;
  private static final long EVERY_NANOS = 100_000_000;
  private static final int WIDTH = 78;

  private final PrintWriter err;
  private final BooleanSupplier interactive;
  private final BooleanSupplier cancelled;
  private volatile long dueNanos = System.nanoTime() + FIRST_AFTER_NANOS;
  private boolean shown;

  ProgressLine(PrintWriter err, BooleanSupplier interactive, BooleanSupplier cancelled) {
    this.err = err;
    this.interactive = interactive;
    this.cancelled = cancelled;
  }

  @Override
  public boolean isCancelled() {
    return cancelled.getAsBoolean();
  }

  @Override
  public void report(double fraction, String message) {
    long now = System.nanoTime();
    if (now - dueNanos >= 0) {
      dueNanos = now + EVERY_NANOS;
      draw(fraction, message);
    }
  }

  synchronized void draw(double fraction, String message) {
    if (!interactive.getAsBoolean()) {
      return;
    }
    int percent = (int) Math.max(0, Math.min(100, fraction * 100));
    String line = percent + "% " + Terminal.plain(message) + " ".repeat(WIDTH);
    show(line.substring(0, WIDTH));
    shown = true;
  }

  synchronized void clear() {
    if (shown) {
      show(" ".repeat(WIDTH) + "\r");
      shown = false;
    }
  }

  private void show(String text) {
    err.print("\r" + text);
    err.flush();
  }
}
