package org.towbar.launcher;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.osgi.service.runnable.ApplicationLauncher;
import org.eclipse.osgi.service.runnable.ParameterizedRunnable;

/** Takes the application from Equinox to run it on the main thread, which macOS demands of SWT. */
@NonNullByDefault({})
final class MainThread implements ApplicationLauncher {
  private final CompletableFuture<ParameterizedRunnable> application = new CompletableFuture<>();

  @Override
  public void launch(ParameterizedRunnable runnable, Object context) {
    application.complete(runnable);
  }

  @Override
  public void shutdown() {
    // The framework is stopped only after the application has returned.
  }

  /** Runs the application and gives its exit status. */
  int run(String[] arguments) throws Exception {
    Object result = application.get(30, TimeUnit.SECONDS).run(arguments);
    return result instanceof Integer status ? status : 0;
  }
}
