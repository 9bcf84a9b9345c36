package org.towbar.drawing.map;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.towbar.model.Area;
import org.towbar.model.Edge;
import org.towbar.model.EdgeKind;
import org.towbar.model.Layout;
import org.towbar.model.Node;
import org.towbar.model.NodeKind;
import org.towbar.model.Point;

/**
 * A layout made ready for drawing and picking. It is immutable and uses no widgets, so it can be
 * made on any thread.
 */
public final class AirportMap {
  public static final AirportMap EMPTY = of(Layout.EMPTY, "");

  private static final double USUAL_STAND_SPACING_METRES = 45;
  private static final int SPACING_SAMPLES = 50;

  /** A node's symbol, and the direction in which aircraft arrive there. */
  record Mark(Node node, double bearing) {}

  private final Layout layout;
  private final String credit;
  private final Map<String, EdgeShape> ways = new LinkedHashMap<>();
  private final List<Mark> stands;
  private final List<Mark> holdingPoints;
  private final List<AreaShape> patches;
  private final List<RunwayStrip> strips;
  private final List<EdgeShape> bareLeadIns;
  private final double standSpacingMetres;

  private AirportMap(Layout layout, String credit) {
    this.layout = layout;
    this.credit = credit;
    layout.edges().forEach(edge -> ways.put(edge.id(), EdgeShape.of(layout, edge)));
    stands = marks(NodeKind.STAND);
    holdingPoints = marks(NodeKind.HOLDING_POINT);
    patches =
        layout.areas().stream()
            .filter(area -> area.outline().size() > 2)
            .map(area -> new AreaShape(area, Extent.of(area.outline())))
            .toList();
    strips =
        layout.places().runways().stream().map(runway -> RunwayStrip.of(layout, runway)).toList();
    standSpacingMetres = medianSpacing(stands);
    bareLeadIns = ways.values().stream().filter(this::isBareLeadIn).toList();
  }

  /** The credit names the source of the data, and is shown in a corner unless it is empty. */
  public static AirportMap of(Layout layout, String credit) {
    return new AirportMap(layout, credit);
  }

  private List<Mark> marks(NodeKind kind) {
    List<Mark> marks = new ArrayList<>();
    for (Node node : layout.nodes()) {
      if (node.kind() == kind) {
        List<Edge> edges = layout.edgesAt(node.id());
        marks.add(new Mark(node, edges.isEmpty() ? 0 : way(edges.get(0)).bearingInto(node.id())));
      }
    }
    return marks;
  }

  private boolean isBareLeadIn(EdgeShape way) {
    return way.edge().kind() == EdgeKind.LEAD_IN
        && !(isOnApron(way.line().pointAt(way.lengthMetres() * 0.3))
            && isOnApron(way.line().pointAt(way.lengthMetres() * 0.7)));
  }

  private boolean isOnApron(Point point) {
    return patches.stream()
        .anyMatch(patch -> patch.area().kind() == Area.Kind.APRON && patch.contains(point));
  }

  private static double medianSpacing(List<Mark> stands) {
    if (stands.size() < 2) {
      return USUAL_STAND_SPACING_METRES;
    }
    List<Double> gaps = new ArrayList<>();
    for (int i = 0; i < stands.size(); i += 1 + stands.size() / SPACING_SAMPLES) {
      Mark stand = stands.get(i);
      double nearest = Double.POSITIVE_INFINITY;
      for (Mark other : stands) {
        if (other != stand) {
          nearest = Math.min(nearest, other.node().position().distanceTo(stand.node().position()));
        }
      }
      gaps.add(nearest);
    }
    Collections.sort(gaps);
    return Math.max(20, Math.min(80, gaps.get(gaps.size() / 2)));
  }

  public Layout layout() {
    return layout;
  }

  public String credit() {
    return credit;
  }

  public Collection<EdgeShape> ways() {
    return Collections.unmodifiableCollection(ways.values());
  }

  /** The geometry of one of the layout's edges. */
  public EdgeShape way(Edge edge) {
    return Objects.requireNonNull(ways.get(edge.id()), edge.id());
  }

  /** Where the airport lies; for an empty layout, room to draw one. */
  public Extent extent() {
    List<Point> points = new ArrayList<>();
    layout.nodes().forEach(node -> points.add(node.position()));
    layout.edges().forEach(edge -> points.addAll(edge.bends()));
    patches.forEach(patch -> points.addAll(patch.area().outline()));
    return points.isEmpty() ? new Extent(0, 0, 3000, 1500) : Extent.of(points).grown(30);
  }

  /**
   * What a click at a position means: the nearest node within reach, or else the nearest edge whose
   * centre line is within reach or whose pavement is under it.
   */
  public Optional<MapHit> pick(Point at, double reachMetres, Predicate<Node> pickable) {
    return nearestNode(at, reachMetres, pickable)
        .<MapHit>map(MapHit.OnNode::new)
        .or(() -> nearestEdge(at, way -> pickingReach(way, reachMetres)));
  }

  private static double pickingReach(EdgeShape way, double reachMetres) {
    return way.edge().kind() == EdgeKind.LEAD_IN
        ? reachMetres
        : Math.max(reachMetres, way.widthMetres() / 2);
  }

  public Optional<Node> nearestNode(Point at, double reachMetres, Predicate<Node> wanted) {
    return layout.nodes().stream()
        .filter(node -> node.position().distanceTo(at) <= reachMetres && wanted.test(node))
        .min(Comparator.comparingDouble(node -> node.position().distanceTo(at)));
  }

  /** The nearest edge among those within their reach; a negative reach leaves an edge out. */
  public Optional<MapHit.OnEdge> nearestEdge(Point at, ToDoubleFunction<EdgeShape> reachMetres) {
    List<MapHit.OnEdge> hits = new ArrayList<>();
    for (EdgeShape way : ways.values()) {
      double reach = reachMetres.applyAsDouble(way);
      if (way.extent().grown(reach).contains(at)) {
        double along = way.line().metresTo(at);
        Point foot = way.line().pointAt(along);
        if (foot.distanceTo(at) <= reach) {
          hits.add(new MapHit.OnEdge(way.edge(), foot, along));
        }
      }
    }
    return hits.stream().min(Comparator.comparingDouble(hit -> hit.position().distanceTo(at)));
  }

  List<Mark> stands() {
    return stands;
  }

  List<Mark> holdingPoints() {
    return holdingPoints;
  }

  List<AreaShape> patches() {
    return patches;
  }

  /** The lead-ins that do not lie on an apron. */
  List<EdgeShape> bareLeadIns() {
    return bareLeadIns;
  }

  List<RunwayStrip> strips() {
    return strips;
  }

  /** The usual distance between neighbouring stands, which sizes their symbols. */
  double standSpacingMetres() {
    return standSpacingMetres;
  }
}
