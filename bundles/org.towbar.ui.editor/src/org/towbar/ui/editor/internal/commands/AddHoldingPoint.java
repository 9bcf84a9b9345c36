package org.towbar.ui.editor.internal.commands;

import java.util.List;
import org.towbar.model.Node;
import org.towbar.model.NodeKind;

/** Puts a holding point on a taxiway, or makes one of a junction. */
public record AddHoldingPoint(Anchor anchor) implements Edit {
  @Override
  public String label() {
    return "add holding point";
  }

  @Override
  public void apply(LayoutDraft draft) {
    Node node = draft.junctions().at(anchor);
    if (anchor instanceof Anchor.Free
        || node.kind() == NodeKind.STAND
        || node.kind() == NodeKind.RUNWAY) {
      throw new IllegalArgumentException("A holding point goes on a taxiway");
    }
    draft.select(List.of(draft.put(node.withKind(NodeKind.HOLDING_POINT))), List.of());
  }
}
