package org.towbar.ui.editor.internal.commands;

import java.util.Comparator;
import java.util.List;
import org.towbar.model.Node;
import org.towbar.model.NodeKind;

/** Makes one node of several, where the first lies. It is a stand, say, if any of them was. */
public record MergeNodes(List<String> nodeIds) implements Edit {
  private static final List<NodeKind> BY_IMPORTANCE =
      List.of(NodeKind.STAND, NodeKind.RUNWAY, NodeKind.HOLDING_POINT, NodeKind.JUNCTION);

  public MergeNodes {
    nodeIds = List.copyOf(nodeIds);
  }

  @Override
  public String label() {
    return "merge nodes";
  }

  @Override
  public void apply(LayoutDraft draft) {
    List<Node> nodes = nodeIds.stream().distinct().map(draft::node).toList();
    Node survivor =
        nodes.stream()
            .min(
                Comparator.comparingInt((Node node) -> BY_IMPORTANCE.indexOf(node.kind()))
                    .thenComparing(node -> node.name().isEmpty()))
            .orElseThrow()
            .withPosition(nodes.get(0).position());
    draft.put(survivor);
    nodes.forEach(node -> draft.junctions().merge(node, survivor));
    draft.select(List.of(survivor), List.of());
  }
}
