package org.towbar.analysis.bottleneck;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.towbar.model.Edge;
import org.towbar.model.EdgeKind;
import org.towbar.model.Layout;
import org.towbar.model.Network;
import org.towbar.model.Node;
import org.towbar.model.Plan;
import org.towbar.model.Point;
import org.towbar.model.Runway;

/**
 * One root cause of a plan's delay.
 *
 * @param name for the middle of a sentence, such as {@code runway 09/27}
 * @param runway the runway that it is or that it crosses, or empty
 * @param links its extent, as indexes into the plan's network; none for a runway
 * @param ms all the delay that goes back to it
 * @param passedOnMs the part of that which reached its victims through other aircraft
 * @param flights how many flights lost time to it
 */
public record Bottleneck(
    Kind kind,
    String name,
    String runway,
    List<Integer> links,
    long ms,
    long passedOnMs,
    int flights,
    Peak peak) {
  /** What sort of thing causes delay. */
  public enum Kind {
    RUNWAY,
    CROSSING,
    CUL_DE_SAC,
    TAXIWAY,
    STANDS,
    CLOSURES,
    SLOTS,
    /** The schedule leaves an aircraft less than its shortest turnaround. */
    SCHEDULE,
    /** Nothing was in the way. */
    SOLVER;

    /** Whether it is a part of the airport. */
    public boolean isPlace() {
      return compareTo(STANDS) <= 0;
    }
  }

  public Bottleneck {
    links = List.copyOf(links);
  }

  /** The name for a table or the start of a sentence. */
  public String title() {
    String bare = name.replaceFirst("^(the|a) ", "");
    return Character.toUpperCase(bare.charAt(0)) + bare.substring(1);
  }

  /** The layout's edges that it covers. */
  public Set<String> edgeIds(Plan plan) {
    Set<String> ids = new LinkedHashSet<>();
    links.forEach(link -> ids.addAll(plan.network().link(link).edgeIds()));
    if (kind == Kind.RUNWAY) {
      plan.layout().edges().stream()
          .filter(edge -> edge.kind() == EdgeKind.RUNWAY && liesOnRunway(plan.layout(), edge))
          .forEach(edge -> ids.add(edge.id()));
    }
    return ids;
  }

  private boolean liesOnRunway(Layout layout, Edge edge) {
    Set<String> ends = Set.of(edge.from(), edge.to());
    return runwayNodes(layout).stream().filter(node -> ends.contains(node.id())).count() == 2;
  }

  private List<Node> runwayNodes(Layout layout) {
    return layout.places().runways().stream()
        .filter(each -> each.name().equals(runway))
        .findFirst()
        .map(Runway::nodes)
        .orElse(List.of());
  }

  /** The lines that show it on a map; none if it is no place. */
  public List<List<Point>> lines(Plan plan) {
    if (kind == Kind.RUNWAY) {
      List<Point> line = runwayNodes(plan.layout()).stream().map(Node::position).toList();
      return line.size() < 2 ? List.of() : List.of(line);
    }
    Network network = plan.network();
    return links.stream()
        .map(link -> network.line(link, network.link(link).from()).points())
        .toList();
  }
}
