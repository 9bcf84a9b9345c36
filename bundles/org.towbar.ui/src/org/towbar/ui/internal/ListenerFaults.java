package org.towbar.ui.internal;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.e4.ui.internal.workbench.swt.IEventLoopAdvisor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.widgets.Display;
import org.towbar.ui.widgets.Dialogs;
import org.towbar.ui.workspace.StatusLine;

/** Catches what a listener throws, so that a fault in a plug-in or in Towbar costs no work. */
@NonNullByDefault({})
final class ListenerFaults implements IEventLoopAdvisor {
  private final StatusLine status;
  private final Set<String> reported = new HashSet<>();

  ListenerFaults(StatusLine status) {
    this.status = status;
  }

  @Override
  public void eventLoopIdle(Display display) {
    display.sleep();
  }

  @Override
  public void eventLoopException(Throwable thrown) {
    Throwable failure =
        thrown instanceof SWTException wrapper && wrapper.getCause() != null
            ? wrapper.getCause()
            : thrown;
    Optional<String> plugin = PluginViewPart.culprit(failure);
    String message =
        plugin.map(name -> "Plug-in " + name + " failed: ").orElse("Something went wrong: ")
            + failure;
    status.say(message);
    // Once only: a fault in painting comes back with every repaint.
    if (reported.add(plugin.orElse(failure.getClass().getName()))) {
      ILog.of(ListenerFaults.class).error(message, failure);
      Dialogs.error(
          "Towbar",
          message
              + "\n\nYour work is still open. The details are in "
              + Platform.getLogFileLocation());
    }
  }
}
