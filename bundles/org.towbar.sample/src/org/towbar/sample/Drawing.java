package org.towbar.sample;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.towbar.model.Area;
import org.towbar.model.Edge;
import org.towbar.model.EdgeKind;
import org.towbar.model.GeoPoint;
import org.towbar.model.Layout;
import org.towbar.model.Node;
import org.towbar.model.NodeKind;
import org.towbar.model.Point;
import org.towbar.model.Polyline;
import org.towbar.model.WingspanCode;

/** Collects lines, named points and outlines, and joins them into a layout wherever they touch. */
final class Drawing {
  private static final double CORNER_METRES = 60;

  private final List<Stroke> strokes = new ArrayList<>();
  private final List<Node> nodes = new ArrayList<>();
  private final List<Area> areas = new ArrayList<>();
  private final List<Edge> edges = new ArrayList<>();

  void line(String name, EdgeKind kind, List<Point> corners) {
    strokes.add(new Stroke(name, kind, Curves.rounded(corners, CORNER_METRES), false));
  }

  void oneWay(String name, List<Point> corners) {
    strokes.add(new Stroke(name, EdgeKind.TAXIWAY, Curves.rounded(corners, CORNER_METRES), true));
  }

  void holdingPoint(String name, Point position) {
    nodes.add(Node.of("hold-" + name, NodeKind.HOLDING_POINT, name, tidy(position)));
  }

  void stand(String name, WingspanCode code, Point position, Point onTaxilane) {
    nodes.add(Node.of(name, NodeKind.STAND, name, tidy(position)).withLargestCode(code));
    line("", EdgeKind.LEAD_IN, List.of(position, onTaxilane));
  }

  void apron(String name, List<Point> corners) {
    areas.add(new Area(Area.Kind.APRON, name, tidy(Curves.roundedOutline(corners, 30))));
  }

  void building(String name, List<Point> corners) {
    areas.add(new Area(Area.Kind.TERMINAL, name, tidy(Curves.roundedOutline(corners, 12))));
  }

  Layout toLayout(GeoPoint origin) {
    List<Stroke> all = Fillets.add(strokes);
    List<Stroke> runways = all.stream().filter(s -> s.kind() == EdgeKind.RUNWAY).toList();
    for (Stroke stroke : all) {
      for (Point end : List.of(stroke.start(), stroke.end())) {
        if (nodeAt(end).isEmpty()) {
          boolean onRunway =
              stroke.kind() == EdgeKind.RUNWAY || runways.stream().anyMatch(r -> r.passes(end));
          NodeKind kind = onRunway ? NodeKind.RUNWAY : NodeKind.JUNCTION;
          nodes.add(Node.of("n" + (nodes.size() + 1), kind, "", tidy(end)));
        }
      }
    }
    all.forEach(this::cutIntoEdges);
    return new Layout(nodes, edges, areas, origin, null);
  }

  private Optional<Node> nodeAt(Point point) {
    for (Node node : nodes) {
      if (node.position().distanceTo(point) < Stroke.TOUCH_METRES) {
        return Optional.of(node);
      }
    }
    return Optional.empty();
  }

  private void cutIntoEdges(Stroke stroke) {
    Polyline line = stroke.line();
    TreeMap<Double, Node> stops = new TreeMap<>();
    stops.put(line.lengthMetres(), nodeAt(stroke.end()).orElseThrow());
    if (stroke.kind() != EdgeKind.LEAD_IN) {
      nodes.stream()
          .filter(node -> stroke.passes(node.position()))
          .forEach(node -> stops.put(line.metresTo(node.position()), node));
    }
    Node from = nodeAt(stroke.start()).orElseThrow();
    double fromMetres = 0;
    for (Map.Entry<Double, Node> stop : stops.entrySet()) {
      Polyline piece =
          line.slice(fromMetres + Stroke.TOUCH_METRES, stop.getKey() - Stroke.TOUCH_METRES);
      edges.add(
          Edge.of("e" + (edges.size() + 1), from.id(), stop.getValue().id(), stroke.kind())
              .toBuilder()
              .name(stroke.name())
              .bends(tidy(piece.bends()))
              .oneWay(stroke.oneWay())
              .build());
      from = stop.getValue();
      fromMetres = stop.getKey();
    }
  }

  private static List<Point> tidy(List<Point> points) {
    return points.stream().map(Drawing::tidy).toList();
  }

  /** Whole centimetres keep a saved sample readable, and the same on every machine. */
  private static Point tidy(Point point) {
    return new Point(Math.round(point.x() * 100) / 100.0, Math.round(point.y() * 100) / 100.0);
  }
}
