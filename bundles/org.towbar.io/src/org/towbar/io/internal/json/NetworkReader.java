package org.towbar.io.internal.json;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.towbar.model.Edge;
import org.towbar.model.EdgeKind;
import org.towbar.model.Keywords;
import org.towbar.model.Layout;
import org.towbar.model.Limits;
import org.towbar.model.Link;
import org.towbar.model.Network;
import org.towbar.model.Node;
import org.towbar.model.NodeKind;
import org.towbar.model.Vertex;

/** Reads a plan's {@code network}. Make it before the file is read. */
final class NetworkReader {
  private final Ids vertexIds = new Ids("node");
  private final Ids linkIds = new Ids("edge");
  private final List<Vertex> vertices;
  private final List<Supplier<Link>> links;

  NetworkReader(JsonReader reader) {
    vertices = reader.stream("/network/nodes", Limits.NODES + Limits.LINKS, this::vertex);
    links = reader.stream("/network/edges", Limits.LINKS, this::link);
  }

  Network finish(JsonValue network) {
    network.get("nodes").items();
    network.get("edges").items();
    return new Network(vertices, links.stream().map(Supplier::get).toList());
  }

  int[] vertexIndexes(List<String> ids, int line) {
    return ids.stream().mapToInt(id -> vertexIds.indexOf(id, line)).toArray();
  }

  int[] linkIndexes(List<String> ids, int line) {
    return ids.stream().mapToInt(id -> linkIds.indexOf(id, line)).toArray();
  }

  private Vertex vertex(JsonValue vertex) {

    return new Vertex(
        vertexIds.add(vertex),
        known(NodeKind.values(), vertex.text("kind"), NodeKind.JUNCTION),
        vertex.text("name"),
        CommonFields.position(vertex),
        vertex.list("runways", JsonValue::text),
        vertex.list("strips", JsonValue::text));
  }

  /** Other tools have kinds of their own. */
  private static <E extends Enum<E>> E known(E[] kinds, String keyword, E otherwise) {
    return Arrays.stream(kinds)
        .filter(kind -> Keywords.of(kind).equals(keyword))
        .findFirst()
        .orElse(otherwise);
  }

  /** The ids that a link refers to may come later in the file, so it is made at the end. */
  private Supplier<Link> link(JsonValue value) {
    String id = linkIds.add(value);
    return () -> value.as(link -> link(id, link));
  }

  private Link link(String id, JsonValue link) {
    return new Link(
        id,
        vertexIds.indexOf(link.get("from").text(), link.line()),
        vertexIds.indexOf(link.get("to").text(), link.line()),
        link.get("ms").whole(),
        link.flag("oneWay"),
        link.text("name"),
        link.list("bends", CommonFields::point),
        link.find("layoutEdges").isPresent()
            ? link.list("layoutEdges", JsonValue::text)
            : List.of(id),
        CommonFields.largestCode(link),
        CommonFields.closures(link),
        link.list("near", near -> linkIds.indexOf(near.text(), near.line())),
        known(EdgeKind.values(), link.text("kind"), EdgeKind.TAXIWAY),
        link.find("metres").map(JsonValue::number).orElse(0.0),
        link.list(
            "overhangs",
            one -> new Link.Overhang(one.get("runway").text(), one.get("longerThan").number())));
  }

  /** Something to draw for a plan that brings no layout: the network itself. */
  static Layout asLayout(Network network) {
    List<Node> nodes =
        network.vertices().stream()
            .map(vertex -> Node.of(vertex.id(), vertex.kind(), vertex.name(), vertex.position()))
            .toList();
    List<Edge> edges = new ArrayList<>();
    for (Link link : network.links()) {
      EdgeKind kind = network.isLeadIn(edges.size()) ? EdgeKind.LEAD_IN : EdgeKind.TAXIWAY;
      edges.add(
          Edge.of(link.id(), nodes.get(link.from()).id(), nodes.get(link.to()).id(), kind)
              .toBuilder()
              .name(link.name())
              .bends(link.bends())
              .oneWay(link.oneWay())
              .build());
    }
    return Layout.of(nodes, edges);
  }
}
