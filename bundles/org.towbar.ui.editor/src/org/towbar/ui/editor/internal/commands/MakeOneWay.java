package org.towbar.ui.editor.internal.commands;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.towbar.model.Edge;

/**
 * Makes edges one-way. Edges that continue one another are turned to run the same way, since a
 * taxiway's pieces may have been drawn in either direction.
 */
public record MakeOneWay(Set<String> edgeIds) implements Edit {
  /** This edit, or the one that makes the edges two-way. */
  public static Edit or(boolean oneWay, Set<String> edgeIds) {
    return oneWay
        ? new MakeOneWay(edgeIds)
        : new ChangeEdges("make two-way", edgeIds, edge -> edge.toBuilder().oneWay(false).build());
  }

  @Override
  public String label() {
    return "make one-way";
  }

  @Override
  public void apply(LayoutDraft draft) {
    Set<String> left = new LinkedHashSet<>(edgeIds);
    Deque<Edge> open = new ArrayDeque<>();
    List<Edge> oneWayFirst =
        edgeIds.stream().map(draft::edge).sorted(Comparator.comparing(e -> !e.oneWay())).toList();
    for (Edge seed : oneWayFirst) {
      if (left.remove(seed.id())) {
        open.push(seed);
      }
      while (!open.isEmpty()) {
        Edge edge = draft.put(open.pop().toBuilder().oneWay(true).build());
        for (String end : List.of(edge.to(), edge.from())) {
          for (Edge next : draft.edgesAt(end)) {
            if (left.remove(next.id())) {
              boolean follows = next.from().equals(end) == edge.to().equals(end);
              open.push(follows || next.oneWay() ? next : ReverseEdges.reversed(next));
            }
          }
        }
      }
    }
  }
}
