package org.towbar.ui.workspace;

/** The moment, on the plan's clock, that the replay shows and the charts mark. */
public final class ReplayTime {
  private final Signal changed = new Signal();
  private long ms;

  public long ms() {
    return ms;
  }

  public void set(long value) {
    if (value != ms) {
      ms = value;
      changed.fire();
    }
  }

  public Signal changed() {
    return changed;
  }
}
