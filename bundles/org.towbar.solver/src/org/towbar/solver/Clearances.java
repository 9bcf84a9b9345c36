package org.towbar.solver;

import java.util.ArrayList;
import java.util.List;
import org.towbar.model.Link;
import org.towbar.model.Network;
import org.towbar.model.Polyline;
import org.towbar.model.SpatialIndex;

/** Finds the links that lie closer than the clearance without sharing a vertex. */
final class Clearances {
  private Clearances() {}

  static Network addTo(Network network, double clearanceMetres) {
    List<Polyline> lines = new ArrayList<>();
    List<List<Integer>> near = new ArrayList<>();
    SpatialIndex<Integer> earlier = new SpatialIndex<>();
    for (int link = 0; link < network.links().size(); link++) {
      Polyline line = network.line(link, network.link(link).from());
      lines.add(line);
      near.add(new ArrayList<>());
      for (int other : earlier.near(line.points(), clearanceMetres)) {
        if (!shareVertex(network.link(link), network.link(other))
            && line.distanceTo(lines.get(other)) < clearanceMetres) {
          near.get(link).add(other);
          near.get(other).add(link);
        }
      }
      earlier.add(link, line.points());
    }
    List<Link> links = new ArrayList<>();
    for (Link old : network.links()) {
      links.add(old.withNear(near.get(links.size())));
    }
    return new Network(network.vertices(), links);
  }

  private static boolean shareVertex(Link one, Link other) {
    return one.from() == other.from()
        || one.from() == other.to()
        || one.to() == other.from()
        || one.to() == other.to();
  }
}
