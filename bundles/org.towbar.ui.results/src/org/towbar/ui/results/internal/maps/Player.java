package org.towbar.ui.results.internal.maps;

import org.eclipse.swt.widgets.Control;
import org.towbar.ui.workspace.ReplayTime;
import org.towbar.ui.workspace.Signal;

/** Advances the replay's time in step with the wall clock, however long a frame takes to draw. */
final class Player {
  private static final int FRAME_MS = 10;

  private final Control view;
  private final ReplayTime time;
  private final Runnable tick = this::tick;
  private final Signal changed = new Signal();
  private long startMs;
  private long endMs;
  private int speed = 1;
  private boolean playing;
  private long lastNanos;

  Player(Control view, ReplayTime time) {
    this.view = view;
    this.time = time;
  }

  /** Sets what can be played, and goes to its start if the time lies outside it. */
  void setSpan(long fromMs, long untilMs) {
    startMs = fromMs;
    endMs = untilMs;
    if (time.ms() < startMs || time.ms() > endMs) {
      time.set(startMs);
    }
  }

  void seek(long ms) {
    time.set(Math.max(startMs, Math.min(endMs, ms)));
  }

  /** How many seconds of the plan pass in one second. */
  void setSpeed(int value) {
    speed = value;
  }

  boolean isPlaying() {
    return playing;
  }

  /** Fires when playing starts or stops. */
  Signal changed() {
    return changed;
  }

  void setPlaying(boolean value) {
    playing = value;
    if (playing && time.ms() >= endMs) {
      time.set(startMs);
    }
    lastNanos = System.nanoTime();
    view.getDisplay().timerExec(playing ? FRAME_MS : -1, tick);
    changed.fire();
  }

  private void tick() {
    if (view.isDisposed()) {
      return;
    }
    long now = System.nanoTime();
    seek(time.ms() + Math.round((now - lastNanos) / 1e6 * speed));
    lastNanos = now;
    if (view.isVisible() && time.ms() < endMs) {
      view.getDisplay().timerExec(FRAME_MS, tick);
    } else {
      setPlaying(false);
    }
  }
}
