package org.towbar.ui.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;

/**
 * The files that the desktop asks Towbar to open. macOS sends them as events and not as arguments,
 * the first of them before the window exists.
 */
final class DesktopRequests {
  private final List<Path> waiting = new ArrayList<>();
  private Consumer<Path> opener = waiting::add;

  DesktopRequests(Display display) {
    String argument = System.getProperty("towbar.open", "");
    if (!argument.isEmpty()) {
      waiting.add(Path.of(argument));
    }
    display.addListener(SWT.OpenDocument, event -> opener.accept(Path.of(event.text)));
  }

  /** Opens the files asked for so far and from now on, and says whether there were any. */
  boolean openWith(Consumer<Path> action) {
    opener = action;
    waiting.forEach(action);
    return !waiting.isEmpty();
  }
}
