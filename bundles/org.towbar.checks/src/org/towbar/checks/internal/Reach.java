package org.towbar.checks.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.towbar.checks.Inspection;
import org.towbar.model.Edge;
import org.towbar.model.Layout;
import org.towbar.model.Node;
import org.towbar.model.NodeKind;
import org.towbar.model.RunwayEnd;
import org.towbar.model.SizeClass;

/** Which nodes an aircraft can reach from a runway, and which it can leave for one. */
public final class Reach {
  private final Set<String> fromRunway;
  private final Set<String> toRunway;

  /** For an aircraft that may use only some of the usable edges. */
  public Reach(Layout layout, Predicate<Edge> admits) {
    List<Node> exits = new ArrayList<>();
    List<Node> entries = new ArrayList<>();
    for (RunwayEnd end : layout.places().runwayEnds()) {
      exits.addAll(end.exits(SizeClass.MEDIUM));
      entries.addAll(end.entries());
    }
    fromRunway = flood(layout, admits, exits, true);
    toRunway = flood(layout, admits, entries, false);
  }

  public static Reach of(Inspection inspection) {
    return inspection.shared(Reach.class, () -> new Reach(inspection.layout(), edge -> true));
  }

  public boolean isRoutable(Node stand) {
    return canBeReached(stand) && canLeave(stand);
  }

  /** Whether an aircraft can get from a runway onto the edge, and from it to a runway. */
  public boolean includes(Edge edge) {
    boolean back = !edge.oneWay();
    return (fromRunway.contains(edge.from()) || back && fromRunway.contains(edge.to()))
        && (toRunway.contains(edge.to()) || back && toRunway.contains(edge.from()));
  }

  boolean canBeReached(Node node) {
    return fromRunway.contains(node.id());
  }

  boolean canLeave(Node node) {
    return toRunway.contains(node.id());
  }

  /** The ban on turning round needs no care: a simple path never turns round. */
  private static Set<String> flood(
      Layout layout, Predicate<Edge> admits, List<Node> starts, boolean forwards) {
    Set<String> reached = new HashSet<>();
    Deque<String> open = new ArrayDeque<>();
    starts.stream().map(Node::id).filter(reached::add).forEach(open::add);
    while (!open.isEmpty()) {
      String here = open.pop();
      for (Edge edge : layout.edgesAt(here)) {
        boolean allowed = !edge.oneWay() || here.equals(forwards ? edge.from() : edge.to());
        String next = edge.otherEnd(here);
        if (edge.usable()
            && allowed
            && admits.test(edge)
            && reached.add(next)
            && layout.node(next).kind() != NodeKind.STAND) {
          open.push(next);
        }
      }
    }
    return reached;
  }
}
