package org.towbar.solver;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.towbar.model.Layout;
import org.towbar.model.LinksAt;
import org.towbar.model.Network;
import org.towbar.model.NodeKind;
import org.towbar.model.Polyline;
import org.towbar.model.RunwayAxis;
import org.towbar.model.Vertex;

/** Marks the vertices at which an aircraft is not clear of a runway. */
final class RunwayStrips {

  /** Half a runway and half a large aircraft. A holding point that lies nearer ends the strip. */
  private static final double HALF_WIDTH_METRES = 60;

  private RunwayStrips() {}

  static Network addTo(Network network, Layout layout) {
    Map<String, Polyline> centreLines = new HashMap<>();
    RunwayAxis.all(layout).forEach(axis -> centreLines.putIfAbsent(axis.runway(), axis.line(0)));
    List<List<String>> strips = new ArrayList<>();
    Deque<Integer> open = new ArrayDeque<>();
    for (Vertex vertex : network.vertices()) {
      if (!vertex.runways().isEmpty()) {
        open.add(strips.size());
      }
      strips.add(new ArrayList<>(vertex.runways()));
    }
    LinksAt linksAt = new LinksAt(network);
    while (!open.isEmpty()) {
      int inside = open.remove();
      for (int link : linksAt.of(inside)) {
        int next = network.link(link).otherEnd(inside);
        Vertex vertex = network.vertex(next);
        for (String runway : strips.get(inside)) {
          Polyline line = centreLines.get(runway);
          if (vertex.kind() != NodeKind.STAND
              && vertex.kind() != NodeKind.HOLDING_POINT
              && !strips.get(next).contains(runway)
              && line != null
              && line.distanceTo(vertex.position()) < HALF_WIDTH_METRES) {
            strips.get(next).add(runway);
            open.add(next);
          }
        }
      }
    }
    return new Network(
        IntStream.range(0, strips.size())
            .mapToObj(vertex -> network.vertex(vertex).withStrips(strips.get(vertex)))
            .toList(),
        network.links());
  }
}
