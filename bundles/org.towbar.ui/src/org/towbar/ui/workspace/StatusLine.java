package org.towbar.ui.workspace;

import java.util.EnumMap;
import java.util.Map;

/** The texts in the status bar. */
public final class StatusLine {
  /** The status bar's fields, from left to right. */
  public enum Slot {
    /** A hint, or what has just happened. */
    MESSAGE,
    /** The cursor's place on a map. */
    POSITION,
    /** The count of errors and warnings. */
    PROBLEMS,
    /** The total delay, and its change. */
    DELAY
  }

  private final Map<Slot, String> texts = new EnumMap<>(Slot.class);
  private final Signal changed = new Signal();

  public String text(Slot slot) {
    return texts.getOrDefault(slot, "");
  }

  public void set(Slot slot, String text) {
    if (!text.equals(texts.put(slot, text))) {
      changed.fire();
    }
  }

  public void say(String message) {
    set(Slot.MESSAGE, message);
  }

  public Signal changed() {
    return changed;
  }
}
