package org.towbar.ui.workspace;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Widget;

/** Says that something changed. Listeners then read the new state from its owner. */
public final class Signal {
  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();

  /** Listens for as long as a widget lives. */
  public void listen(Widget owner, Runnable listener) {
    Runnable stop =
        listen(
            () -> {
              if (!owner.isDisposed()) {
                listener.run();
              }
            });
    owner.addListener(SWT.Dispose, event -> stop.run());
  }

  /** Listens until the returned action is run. */
  public Runnable listen(Runnable listener) {
    listeners.add(listener);
    return () -> listeners.remove(listener);
  }

  /** Calls the listener now, and then listens for as long as a widget lives. */
  public void follow(Widget owner, Runnable listener) {
    listen(owner, listener);
    listener.run();
  }

  /** Tells every listener. One that throws is logged, and does not keep the others from hearing. */
  public void fire() {
    listeners.forEach(listener -> SafeRunner.run(listener::run));
  }
}
