package org.towbar.cli;

import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Runs one command in the process's own terminal. */
@NonNullByDefault({})
public final class Application implements IApplication {
  private static final long WIND_DOWN_SECONDS = 30;

  private final Terminal terminal = Terminal.ofProcess();
  private final CountDownLatch finished = new CountDownLatch(1);
  private volatile int status = ExitStatus.INTERRUPTED;

  @Override
  public Object start(IApplicationContext context) {
    // Or else Equinox comments on every exit status but 0.
    System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
    Runtime.getRuntime().addShutdownHook(new Thread(this::windDown, "Ctrl-C"));
    try {
      var arguments = (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
      status = new Towbar(terminal).run(List.of(arguments));
      return status;
    } finally {
      finished.countDown();
    }
  }

  @Override
  public void stop() {
    terminal.cancel();
  }

  /** Ctrl-C shuts the JVM down. Holding that up lets the optimiser hand in its best plan so far. */
  private void windDown() {
    if (finished.getCount() == 0) {
      return;
    }
    terminal.cancel();
    try {
      finished.await(terminal.isWorking() ? WIND_DOWN_SECONDS : 1, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    Runtime.getRuntime().halt(status);
  }
}
