package org.towbar.ui.editor.internal.commands;

import org.eclipse.jdt.annotation.Nullable;
import org.towbar.model.Backdrop;

/** Puts an image behind the layout, changes it, or with null takes it away. */
public record SetBackdrop(String label, @Nullable Backdrop backdrop) implements Edit {
  @Override
  public void apply(LayoutDraft draft) {
    draft.setBackdrop(backdrop);
  }
}
