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
final class Chains {
  private final Set<Joint> nodes = new LinkedHashSet<>();
  private final List<Run> runs = new ArrayList<>();
  private final Set<Segment> traced = new HashSet<>();
  private final List<Edge> edges = new ArrayList<>();
  private final Map<Joint, String> edgeIdsByBend = new HashMap<>();

  private Chains() {}

  static Chains of(Graph graph) {
    Chains chains = new Chains();
    Set<Joint> joints = graph.joints();
    joints.stream().filter(joint -> !continues(joint)).forEach(chains.nodes::add);
    List.copyOf(chains.nodes).forEach(chains::traceFrom);
    for (Joint joint : joints) {
      if (!chains.traced.containsAll(joint.segments)) {
        // A ring that touches nothing has no node yet.
        chains.nodes.add(joint);
        chains.traceFrom(joint);
      }
    }
    chains.nameNodes();
    chains.makeEdges();
    return chains;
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
        Run run = Run.from(node, first, joint -> !nodes.contains(joint));
        if (run.end() == node) {
          // An edge cannot end where it starts, so a loop gets a node halfway round.
          Joint halfway = run.joints().get(run.joints().size() / 2);
          nodes.add(halfway);
          run = Run.from(node, first, joint -> !nodes.contains(joint));
        }
        traced.addAll(run.segments());
        runs.add(run);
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
    for (Run run : runs) {
      given.add(
          run.segments().stream()
              .map(segment -> segment.id)
              .filter(ids::claim)
              .findFirst()
              .orElse(""));
    }
    for (int i = 0; i < runs.size(); i++) {
      Edge edge = edge(runs.get(i), given.get(i).isEmpty() ? ids.next() : given.get(i));
      edges.add(edge);
      runs.get(i).joints().forEach(joint -> edgeIdsByBend.put(joint, edge.id()));
    }
  }

  private static Edge edge(Run run, String id) {
    Joint start = run.joints().get(0);
    Segment first = run.segments().get(0);
    Traits traits = first.traits;
    boolean backwards = traits.oneWay() && first.from != start;
    Joint from = backwards ? run.end() : start;
    Joint to = backwards ? start : run.end();
    List<Point> bends = new ArrayList<>((backwards ? run.line().reversed() : run.line()).bends());
    bends.removeIf(bend -> bend.equals(from.position) || bend.equals(to.position));
    boolean measured = run.segments().stream().anyMatch(segment -> segment.givenMetres != null);
    return Edge.of(id, from.id, to.id, traits.kind()).toBuilder()
        .name(traits.name())
        .bends(bends)
        .oneWay(traits.oneWay())
        .lengthMetres(
            measured ? Double.valueOf(Math.min(run.metres(), Limits.EDGE_LENGTH_METRES)) : null)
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
