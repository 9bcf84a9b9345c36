package org.towbar.ui.testing;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Display;

/** Crosses from the test's thread to the UI thread, and waits on conditions there. */
public final class Ui {
  /** The seconds after which a wait gives up. */
  static final String PATIENCE_PROPERTY = "towbar.patience";

  static final Duration PATIENCE = Duration.ofSeconds(Long.getLong(PATIENCE_PROPERTY, 60));
  private static final long POLL_NANOS = 10_000_000;

  private Ui() {}

  /** Reads something on the UI thread. */
  public static <T> T get(Supplier<T> query) {
    FutureTask<T> task = new FutureTask<>(query::get);
    Display.getDefault().syncExec(task);
    return resultOf(task);
  }

  /** Does something on the UI thread. It returns once that is done, or has opened a dialog. */
  public static void act(Runnable gesture) {
    FutureTask<Void> task = new FutureTask<>(gesture, null);
    Display.getDefault().asyncExec(task);
    Display.getDefault().syncExec(() -> {});
    if (task.isDone()) {
      resultOf(task);
    }
  }

  /** Waits until a condition, tested on the UI thread, holds. */
  public static void until(String what, BooleanSupplier condition) {
    await(what, () -> condition.getAsBoolean() ? Optional.of(true) : Optional.empty());
  }

  /** Waits until a search, made on the UI thread, finds something. */
  public static <T> T await(String what, Supplier<Optional<T>> search) {
    return poll(what, () -> get(search));
  }

  /** Waits until a search, made on this thread, finds something. */
  public static <T> T poll(String what, Supplier<Optional<T>> search) {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (true) {
      Optional<T> found = search.get();
      if (found.isPresent()) {
        return found.get();
      }
      if (System.nanoTime() > deadline) {
        throw new AssertionError("Gave up waiting for " + what);
      }
      LockSupport.parkNanos(POLL_NANOS);
    }
  }

  /** A widget's text as it reads on screen: no mnemonic, key, or trailing dots or colon. */
  static String plain(String text) {
    return text.replaceAll("&(.)", "$1")
        .replaceFirst("\t.*", "")
        .replaceFirst("(\\.\\.\\.|…|:)$", "");
  }

  private static <T> T resultOf(FutureTask<T> task) {
    try {
      return task.get();
    } catch (ExecutionException | InterruptedException e) {
      throw new AssertionError("Failed on the UI thread: " + e.getCause(), e);
    }
  }
}
