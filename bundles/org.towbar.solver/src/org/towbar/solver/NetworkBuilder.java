package org.towbar.solver;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.towbar.model.Edge;
import org.towbar.model.EdgeKind;
import org.towbar.model.Layout;
import org.towbar.model.Limits;
import org.towbar.model.Link;
import org.towbar.model.Network;
import org.towbar.model.Node;
import org.towbar.model.NodeKind;
import org.towbar.model.Point;
import org.towbar.model.Polyline;
import org.towbar.model.Rule;
import org.towbar.model.Runway;
import org.towbar.model.Settings;
import org.towbar.model.TaxiSettings;
import org.towbar.model.TimeSpan;
import org.towbar.model.Vertex;
import org.towbar.model.WingspanCode;
import org.towbar.solver.runway.RunwayModel;

/**
 * Derives the routing network from a layout: joins lead-ins, cuts long edges, drops closed ones.
 */
final class NetworkBuilder {
  private final Layout layout;
  private final Settings settings;
  private final double taxiSpeed;
  private final double apronSpeed;
  private final List<Vertex> vertices = new ArrayList<>();
  private final List<Link> links = new ArrayList<>();
  private final Map<String, Integer> vertexByNode = new HashMap<>();
  private final Map<String, LeadIn> leadInByEdge = new HashMap<>();
  private final Set<String> madeIds = new HashSet<>();

  NetworkBuilder(Layout layout, Settings settings) {
    this.layout = layout;
    this.settings = settings;
    taxiSpeed = settings.get(Settings.SPEED);
    apronSpeed =
        settings.follows(Rule.SLOW_ZONES)
            ? Math.min(taxiSpeed, settings.get(Settings.APRON_SPEED))
            : taxiSpeed;
  }

  Map<String, Integer> vertexByNode() {
    return vertexByNode;
  }

  Network build() {
    Set<String> joints = traceLeadIns();
    for (Node node : layout.nodes()) {
      if (!joints.contains(node.id())) {
        List<String> runways = runwaysAt(node.id());
        NodeKind kind =
            node.kind() == NodeKind.JUNCTION && !runways.isEmpty() ? NodeKind.RUNWAY : node.kind();
        vertexByNode.put(node.id(), vertices.size());
        vertices.add(new Vertex(node.id(), kind, node.name(), node.position(), runways));
      }
    }
    for (Edge edge : layout.edges()) {
      LeadIn leadIn = leadInByEdge.get(edge.id());
      if (leadIn == null && edge.usable()) {
        addCut(edge);
      } else if (leadIn != null && leadIn.edges().get(0) == edge) {
        LeadIn asDrawn = leadIn.runsForwards(0) ? leadIn : leadIn.reversed();
        addJoined(edge, asDrawn.passable() ? asDrawn : asDrawn.reversed());
      }
    }
    Network network = new Network(vertices, links);
    if (RunwayModel.of(settings).hasStrips()) {
      network = RunwayStrips.addTo(network, layout, settings);
    }
    if (settings.follows(Rule.CLASS_SPEEDS)) {
      network = RapidExits.addTo(network, layout, settings.get(TaxiSettings.RAPID_EXIT_SPEED));
    }
    return settings.follows(Rule.CLEARANCE)
        ? Clearances.addTo(network, settings.get(Settings.CLEARANCE))
        : network;
  }

  private Set<String> traceLeadIns() {
    Set<String> joints = new HashSet<>();
    for (Node stand : layout.stands()) {
      for (Edge edge : layout.edgesAt(stand.id())) {
        LeadIn leadIn = LeadIn.trace(layout, stand, edge);
        if (leadIn.edges().stream().noneMatch(piece -> leadInByEdge.containsKey(piece.id()))) {
          leadIn.edges().forEach(piece -> leadInByEdge.put(piece.id(), leadIn));
          joints.addAll(leadIn.joints());
        }
      }
    }
    return joints;
  }

  private void addJoined(Edge first, LeadIn leadIn) {
    List<Edge> edges = leadIn.edges();
    String from = leadIn.nodeIds().get(0);
    String to = leadIn.nodeIds().get(edges.size());
    if (from.equals(to) || !leadIn.passable() || !edges.stream().allMatch(Edge::usable)) {
      return;
    }
    double ms = 0;
    List<TimeSpan> closures = new ArrayList<>();
    WingspanCode code = smaller(standLimit(from), standLimit(to));
    for (Edge edge : edges) {
      ms += lengthMetres(edge) / speed(edge, true) * 1000;
      closures.addAll(edge.closures());
      code = smaller(code, edge.largestCode());
    }
    links.add(
        new Link(
            first.id(),
            vertexByNode.get(from),
            vertexByNode.get(to),
            wholeMs(ms),
            !leadIn.reversed().passable(),
            first.name(),
            leadIn.bends(layout),
            edges.stream().map(Edge::id).toList(),
            code,
            closures,
            List.of(),
            EdgeKind.LEAD_IN,
            centimetres(edges.stream().mapToDouble(this::lengthMetres).sum())));
  }

  private void addCut(Edge edge) {
    double metres = lengthMetres(edge);
    int pieces = Math.max(1, (int) Math.ceil(metres / settings.get(Settings.MAX_EDGE)));
    if (links.size() + pieces > Limits.LINKS) {
      throw new IllegalArgumentException(
          "Cutting the edges gives more than "
              + Limits.LINKS
              + " pieces; raise the setting max-edge");
    }
    long ms =
        wholeMs(
            metres
                / pieces
                / speed(edge, edge.kind() == EdgeKind.APRON || edge.kind() == EdgeKind.LEAD_IN)
                * 1000);
    int from = vertexByNode.get(edge.from());
    int last = vertexByNode.get(edge.to());
    if (pieces == 1) {
      if (from != last) {
        addPiece(edge, edge.id(), from, last, ms, metres, edge.bends());
      }
      return;
    }
    Polyline line = layout.line(edge);
    double drawnMetres = line.lengthMetres() / pieces;
    for (int piece = 1; piece <= pieces; piece++) {
      String id = newId(edge.id() + "~" + piece);
      Polyline part = line.slice((piece - 1) * drawnMetres, piece * drawnMetres);
      int to =
          piece == pieces
              ? last
              : addCutVertex(edge, id, part.points().get(part.points().size() - 1));
      addPiece(edge, id, from, to, ms, metres / pieces, part.bends());
      from = to;
    }
  }

  private void addPiece(
      Edge edge, String id, int from, int to, long ms, double metres, List<Point> bends) {
    links.add(
        new Link(
            id,
            from,
            to,
            ms,
            edge.oneWay(),
            edge.name(),
            bends,
            List.of(edge.id()),
            edge.largestCode(),
            edge.closures(),
            List.of(),
            edge.kind(),
            centimetres(metres)));
  }

  private int addCutVertex(Edge edge, String id, Point position) {
    List<String> runways = new ArrayList<>();
    if (edge.kind() == EdgeKind.RUNWAY) {
      runways.addAll(runwaysAt(edge.from()));
      runways.retainAll(runwaysAt(edge.to()));
    }
    vertices.add(
        new Vertex(
            id, runways.isEmpty() ? NodeKind.JUNCTION : NodeKind.RUNWAY, "", position, runways));
    return vertices.size() - 1;
  }

  private String newId(String wanted) {
    String id = wanted;
    while (layout.findNode(id).isPresent() || layout.findEdge(id).isPresent() || !madeIds.add(id)) {
      id += "'";
    }
    return id;
  }

  private List<String> runwaysAt(String nodeId) {
    List<Runway> runways = layout.places().runwaysAt(nodeId);
    return runways.isEmpty() ? List.of() : runways.stream().map(Runway::name).toList();
  }

  private double lengthMetres(Edge edge) {
    double metres = layout.lengthMetres(edge);
    if (metres > Limits.EDGE_LENGTH_METRES) {
      throw new IllegalArgumentException(
          "Edge "
              + edge.id()
              + " is "
              + Math.round(metres)
              + " m long; the limit is "
              + Math.round(Limits.EDGE_LENGTH_METRES)
              + " m");
    }
    return metres;
  }

  private double speed(Edge edge, boolean onApron) {
    Double own = edge.speedMetresPerSecond();
    return own != null ? own : onApron ? apronSpeed : taxiSpeed;
  }

  private @Nullable WingspanCode standLimit(String nodeId) {
    Node node = layout.node(nodeId);
    return node.kind() == NodeKind.STAND ? node.largestCode() : null;
  }

  private static @Nullable WingspanCode smaller(
      @Nullable WingspanCode one, @Nullable WingspanCode other) {
    return one == null || other != null && one.admits(other) ? other : one;
  }

  /** Rounds a length, which keeps the plan file short. */
  private static double centimetres(double metres) {
    return Math.round(metres * 100) / 100.0;
  }

  private static long wholeMs(double ms) {
    return Math.max(1, Math.round(ms));
  }
}
