package org.towbar.ui.workspace;

/** The one selection of all views and maps. A view ignores ids that it does not know. */
public final class SharedSelection {
  private final Signal changed = new Signal();
  private final Signal revealed = new Signal();
  private Selection selection = Selection.NONE;

  public Selection get() {
    return selection;
  }

  /** An equal selection fires nothing, so views may echo what they hear. */
  public void set(Selection value) {
    if (!value.equals(selection)) {
      selection = value;
      changed.fire();
    }
  }

  /** Selects, and asks the maps to scroll and zoom to the place. */
  public void reveal(Selection value) {
    set(value);
    revealed.fire();
  }

  public Signal changed() {
    return changed;
  }

  /** Fires when the maps should bring the selection into view. */
  public Signal revealed() {
    return revealed;
  }
}
