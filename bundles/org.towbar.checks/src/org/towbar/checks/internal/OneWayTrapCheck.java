package org.towbar.checks.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.osgi.service.component.annotations.Component;
import org.towbar.checks.Check;
import org.towbar.checks.Finding;
import org.towbar.checks.Inspection;
import org.towbar.checks.Subject;
import org.towbar.model.Edge;
import org.towbar.model.Layout;
import org.towbar.model.Node;
import org.towbar.model.NodeKind;

/** Finds each area that one-way edges let aircraft into but not out of, or the reverse. */
@Component
public final class OneWayTrapCheck implements Check {
  @Override
  public List<Finding> inspect(Inspection inspection) {
    Layout layout = inspection.layout();
    Reach reach = Reach.of(inspection);
    List<Finding> findings = new ArrayList<>();
    for (Piece trap : areas(layout, node -> reach.canBeReached(node) && !reach.canLeave(node))) {
      report(layout, trap, Edge::to, "to a place with no way on to a runway", findings);
    }
    for (Piece trap : areas(layout, node -> !reach.canBeReached(node) && reach.canLeave(node))) {
      report(layout, trap, Edge::from, "from a place that no arrival can reach", findings);
    }
    return findings;
  }

  private static List<Piece> areas(Layout layout, Predicate<Node> trapped) {
    return Piece.among(layout, node -> node.kind() != NodeKind.STAND && trapped.test(node));
  }

  private static void report(
      Layout layout, Piece trap, Function<Edge, String> inner, String fault, List<Finding> out) {
    Set<String> inside = trap.nodes().stream().map(Node::id).collect(Collectors.toSet());
    List<Edge> doors =
        trap.nodes().stream()
            .flatMap(node -> layout.edgesAt(node.id()).stream())
            .filter(edge -> edge.usable() && edge.oneWay() && inside.contains(inner.apply(edge)))
            .filter(edge -> !inside.contains(edge.otherEnd(inner.apply(edge))))
            .toList();
    if (!doors.isEmpty()) {
      String names = Wording.list(doors.stream().map(Wording::edge).toList());
      String verb = doors.size() == 1 ? " leads " : " lead ";
      out.add(
          Finding.warning("one-way-trap", "One-way " + names + verb + fault)
              .about(doors.stream().map(Subject::of).toList())
              .about(trap.subjects())
              .at(layout.node(inner.apply(doors.get(0))).position()));
    }
  }
}
