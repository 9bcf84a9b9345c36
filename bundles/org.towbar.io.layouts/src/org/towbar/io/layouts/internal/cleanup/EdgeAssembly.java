package org.towbar.io.layouts.internal.cleanup;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.towbar.io.layouts.internal.survey.Traits;
import org.towbar.model.Edge;
import org.towbar.model.Limits;
import org.towbar.model.Node;
import org.towbar.model.Point;

/** The finished graph as nodes and edges: each chain of like segments is one edge with bends. */
final class EdgeAssembly {
  private final Set<Joint> nodes = new LinkedHashSet<>();
  private final List<Chain> chains = new ArrayList<>();
  private final Set<Segment> traced = new HashSet<>();
  private final List<Edge> edges = new ArrayList<>();
  private final Map<Joint, String> edgeIdsByBend = new HashMap<>();

  private EdgeAssembly() {}

  static EdgeAssembly of(RepairGraph graph) {
    EdgeAssembly assembly = new EdgeAssembly();
    Set<Joint> joints = graph.joints();
    joints.stream().filter(joint -> !continues(joint)).forEach(assembly.nodes::add);
    List.copyOf(assembly.nodes).forEach(assembly::traceFrom);
    for (Joint joint : joints) {
      if (!assembly.traced.containsAll(joint.segments)) {
        // A ring that touches nothing has no node yet.
        assembly.nodes.add(joint);
        assembly.traceFrom(joint);
      }
    }
    assembly.nameNodes();
    assembly.makeEdges();
    return assembly;
  }

  private static boolean continues(Joint joint) {
    if (!joint.isBend()) {
      return false;
    }
    Segment one = joint.segments.get(0);
    Segment other = joint.segments.get(1);
    boolean sameWay = (one.to == joint) != (other.to == joint);
    return one.traits.equals(other.traits) && (sameWay || !one.traits.oneWay());
  }

  private void traceFrom(Joint node) {
    for (Segment first : node.segments) {
      if (!traced.contains(first)) {
        Chain chain = Chain.from(node, first, joint -> !nodes.contains(joint));
        if (chain.end() == node) {
          // An edge cannot end where it starts, so a loop gets a node halfway round.
          Joint halfway = chain.joints().get(chain.joints().size() / 2);
          nodes.add(halfway);
          chain = Chain.from(node, first, joint -> !nodes.contains(joint));
        }
        traced.addAll(chain.segments());
        chains.add(chain);
      }
    }
  }

  private void nameNodes() {
    Ids ids = new Ids("n");
    nodes.forEach(node -> node.id = ids.claim(node.id) ? node.id : "");
    nodes.stream().filter(node -> node.id.isEmpty()).forEach(node -> node.id = ids.next());
  }

  private void makeEdges() {
    Ids ids = new Ids("e");
    List<String> given = new ArrayList<>();
    for (Chain chain : chains) {
      given.add(
          chain.segments().stream()
              .map(segment -> segment.id)
              .filter(ids::claim)
              .findFirst()
              .orElse(""));
    }
    for (int i = 0; i < chains.size(); i++) {
      Edge edge = edge(chains.get(i), given.get(i).isEmpty() ? ids.next() : given.get(i));
      edges.add(edge);
      chains.get(i).joints().forEach(joint -> edgeIdsByBend.put(joint, edge.id()));
    }
  }

  private static Edge edge(Chain chain, String id) {
    Joint start = chain.joints().get(0);
    Segment first = chain.segments().get(0);
    Traits traits = first.traits;
    boolean backwards = traits.oneWay() && first.from != start;
    Joint from = backwards ? chain.end() : start;
    Joint to = backwards ? start : chain.end();
    List<Point> bends =
        new ArrayList<>((backwards ? chain.line().reversed() : chain.line()).bends());
    bends.removeIf(bend -> bend.equals(from.position) || bend.equals(to.position));
    boolean measured = chain.segments().stream().anyMatch(segment -> segment.givenMetres != null);
    return Edge.of(id, from.id, to.id, traits.kind()).toBuilder()
        .name(traits.name())
        .bends(bends)
        .oneWay(traits.oneWay())
        .lengthMetres(
            measured ? Double.valueOf(Math.min(chain.metres(), Limits.EDGE_LENGTH_METRES)) : null)
        .widthMetres(traits.widthMetres())
        .largestCode(traits.largestCode())
        .taxiable(first.taxiable)
        .build();
  }

  List<Node> nodes() {
    return nodes.stream()
        .map(
            joint ->
                Node.of(joint.id, joint.kind, joint.name, joint.position)
                    .withLargestCode(joint.largestCode))
        .toList();
  }

  List<Edge> edges() {
    return edges;
  }

  /** The id of the node that the joint became, or of the edge that it is a bend of. */
  String idAt(Joint joint) {
    return nodes.contains(joint) ? joint.id : edgeIdsByBend.getOrDefault(joint, "");
  }

  /** Hands out ids that nothing has yet. */
  private static final class Ids {
    private final Set<String> taken = new HashSet<>(Set.of(""));
    private final String prefix;
    private int serial;

    Ids(String prefix) {
      this.prefix = prefix;
    }

    boolean claim(String id) {
      return taken.add(id);
    }

    String next() {
      while (!claim(prefix + ++serial)) {
        // The source uses this one.
      }
      return prefix + serial;
    }
  }
}
