package org.towbar.ui.editor.internal.commands;

import java.util.List;
import org.towbar.model.EdgeKind;

/** Draws a runway, named after its bearing. */
public record AddRunway(Anchor start, Anchor end) implements Edit {
  @Override
  public String label() {
    return "add runway";
  }

  @Override
  public void apply(LayoutDraft draft) {
    String name = NewNames.runway(draft.original(), start.position(), end.position());
    draft.select(List.of(), Paving.lay(draft, List.of(start, end), EdgeKind.RUNWAY, name));
  }
}
