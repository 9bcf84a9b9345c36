package org.towbar.io.internal.json;

import java.util.List;
import org.towbar.model.Area;
import org.towbar.model.Backdrop;
import org.towbar.model.Edge;
import org.towbar.model.EdgeKind;
import org.towbar.model.GeoPoint;
import org.towbar.model.Layout;
import org.towbar.model.Limits;
import org.towbar.model.Node;
import org.towbar.model.NodeKind;
import org.towbar.model.Polyline;
import org.towbar.model.SourceDrawing;
import org.towbar.model.Threshold;

/** Reads the {@code layout} object of a scenario or a plan. Make it before the file is read. */
final class LayoutReader {
  private final Ids nodeIds = new Ids("node");
  private final Ids edgeIds = new Ids("edge");
  private final List<Node> nodes;
  private final List<Edge> edges;
  private final List<Area> areas;

  LayoutReader(JsonReader reader) {
    nodes = reader.stream("/layout/nodes", Limits.NODES, this::node);
    edges = reader.stream("/layout/edges", Limits.EDGES, this::edge);
    areas = reader.stream("/layout/areas", Limits.NODES, LayoutReader::area);
  }

  Layout finish(JsonValue layout) {
    layout.get("nodes").items();
    layout.get("edges").items();
    layout.find("areas").ifPresent(JsonValue::items);
    for (Edge edge : edges) {
      nodeIds.indexOf(edge.from(), edgeIds.lineOf(edge.id()));
      nodeIds.indexOf(edge.to(), edgeIds.lineOf(edge.id()));
    }
    return new Layout(
            nodes,
            edges,
            areas,
            layout.orNull("origin", LayoutReader::origin),
            layout.orNull("backdrop", LayoutReader::backdrop))
        .withCode(layout.text("code"))
        .withSource(
            layout
                .find("source")
                .map(source -> source.as(LayoutReader::source))
                .orElse(SourceDrawing.NONE));
  }

  private Node node(JsonValue node) {
    return new Node(
        nodeIds.add(node),
        node.get("kind").keyword(NodeKind.class),
        node.text("name"),
        CommonFields.position(node),
        CommonFields.largestCode(node),
        node.orNull("pushbackMs", JsonValue::whole),
        node.text("entryFor"),
        node.text("exitFor"),
        node.list("gates", JsonValue::text),
        node.orNull("threshold", LayoutReader::threshold));
  }

  private static Threshold threshold(JsonValue threshold) {
    return new Threshold(
        threshold.get("end").text(),
        threshold.find("displacedMetres").map(JsonValue::number).orElse(0.0));
  }

  private Edge edge(JsonValue edge) {
    return new Edge(
        edgeIds.add(edge),
        edge.get("from").text(),
        edge.get("to").text(),
        edge.get("kind").keyword(EdgeKind.class),
        edge.text("name"),
        edge.list("bends", CommonFields::point),
        edge.flag("oneWay"),
        edge.orNull("lengthMetres", JsonValue::number),
        edge.orNull("speedMetresPerSecond", JsonValue::number),
        edge.orNull("widthMetres", JsonValue::number),
        CommonFields.largestCode(edge),
        edge.flag("closed"),
        edge.flag("taxiable"),
        CommonFields.closures(edge));
  }

  private static Area area(JsonValue area) {
    return new Area(
        area.get("kind").keyword(Area.Kind.class),
        area.text("name"),
        area.list("outline", CommonFields::point));
  }

  private static SourceDrawing source(JsonValue source) {
    return new SourceDrawing(
        source.text("crs"),
        source.get("metresPerUnit").number(),
        source.list(
            "backdropLines", line -> new Polyline(line.list("points", CommonFields::point))));
  }

  private static GeoPoint origin(JsonValue origin) {
    return new GeoPoint(origin.get("latitude").number(), origin.get("longitude").number());
  }

  private static Backdrop backdrop(JsonValue backdrop) {
    return new Backdrop(
        backdrop.get("path").text(),
        CommonFields.position(backdrop),
        backdrop.get("metresPerPixel").number(),
        backdrop.get("rotationDegrees").number(),
        backdrop.get("opacity").number(),
        backdrop.find("stretch").map(JsonValue::number).orElse(1.0));
  }
}
