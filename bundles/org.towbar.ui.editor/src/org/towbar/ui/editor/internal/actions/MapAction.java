package org.towbar.ui.editor.internal.actions;

import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/**
 * An entry of the context menu.
 *
 * @param keys how the menu names its shortcut; a single letter also works as one
 * @param applies whether it makes sense for the present selection
 */
record MapAction(Supplier<String> label, String keys, BooleanSupplier applies, Runnable action) {
  MapAction(String label, String keys, BooleanSupplier applies, Runnable action) {
    this(() -> label, keys, applies, action);
  }

  void runIfApplies() {
    if (applies.getAsBoolean()) {
      action.run();
    }
  }
}
