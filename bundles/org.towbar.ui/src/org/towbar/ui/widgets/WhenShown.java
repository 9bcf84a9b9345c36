package org.towbar.ui.widgets;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;

/** Work for a control, done at once if it is on the screen, or else once when it next is. */
public final class WhenShown implements Runnable {
  private final Control control;
  private final Display display;
  private final Runnable work;
  private final Listener watcher = event -> watch();
  private boolean waiting;

  public WhenShown(Control control, Runnable work) {
    this.control = control;
    this.work = work;
    display = control.getDisplay();
    control.addListener(SWT.Dispose, event -> stopWaiting());
  }

  @Override
  public void run() {
    if (control.isDisposed()) {
      return;
    }
    if (isShown()) {
      stopWaiting();
      work.run();
    } else if (!waiting) {
      // No event tells a control that e4 has moved it back into the window, but something paints.
      waiting = true;
      display.addFilter(SWT.Paint, watcher);
    }
  }

  /** A new control is visible before it has a size, and could not yet scroll to anything. */
  private boolean isShown() {
    return control.isVisible() && control.getSize().x > 0;
  }

  private void watch() {
    if (isShown()) {
      stopWaiting();
      display.asyncExec(this);
    }
  }

  private void stopWaiting() {
    waiting = false;
    display.removeFilter(SWT.Paint, watcher);
  }
}
