package org.towbar.solver;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.towbar.model.Link;
import org.towbar.model.LinksAt;
import org.towbar.model.Network;
import org.towbar.model.NodeKind;
import org.towbar.model.Point;
import org.towbar.model.Polyline;
import org.towbar.model.Vertex;
import org.towbar.solver.movement.Occupancy;

/**
 * Finds the links from which a nose or a tail reaches over a holding point, and cuts them where
 * that ends. A route gives the place of an aircraft's middle, so it waits half its length short of
 * the line.
 *
 * <pre>
 *   runway ====o====== hold line | 23 m o 42 m o------ taxiway
 *              |-- no aircraft may stop --|-long-|
 * </pre>
 */
final class Overhangs {
  /** Aircraft are told apart in two lengths: the short ones, and those up to the longest built. */
  private static final double SHORT_METRES = Occupancy.SHORT_AIRCRAFT_METRES;

  private static final double LONG_METRES = 84;

  /**
   * An aircraft that turns more than this at a junction does not point at the holding point before
   * it.
   */
  private static final double ALIGNED_DEGREES = 60;

  private static final double SHORTEST_PIECE_METRES = 4;

  private final Network network;
  private final LinksAt linksAt;
  private final Map<Integer, List<Stretch>> stretches = new HashMap<>();

  /** A part of a link, in drawn metres from its start. */
  private record Stretch(double fromMetres, double toMetres, Link.Overhang overhang) {}

  private Overhangs(Network network) {
    this.network = network;
    linksAt = new LinksAt(network);
  }

  /** Takes a network whose vertices have their strips. */
  static Network addTo(Network network, Map<String, Polyline> centreLines, double holdingMetres) {
    Overhangs finder = new Overhangs(network);
    for (int inside = 0; inside < network.vertices().size(); inside++) {
      for (String runway : network.vertex(inside).strips()) {
        for (int link : finder.linksAt.of(inside)) {
          Polyline centreLine = centreLines.get(runway);
          Vertex outside = network.vertex(network.link(link).otherEnd(inside));
          if (centreLine != null && !outside.strips().contains(runway)) {
            Polyline line = network.line(link, inside);
            double lineMetres =
                outside.kind() == NodeKind.HOLDING_POINT
                        && centreLine.distanceTo(outside.position())
                            <= Math.max(holdingMetres, RunwayStrips.FURTHEST_METRES)
                    ? line.lengthMetres()
                    : metresWithin(line, centreLine, holdingMetres);
            finder.walk(
                link,
                inside,
                lineMetres + SHORT_METRES / 2,
                new Link.Overhang(runway, 0),
                List.of());
            finder.walk(
                link,
                inside,
                lineMetres + LONG_METRES / 2,
                new Link.Overhang(runway, SHORT_METRES),
                List.of());
          }
        }
      }
    }
    return finder.cut();
  }

  /** How far along a line it last lies within a distance of a centre line. */
  private static double metresWithin(Polyline line, Polyline centreLine, double distance) {
    double metres = line.lengthMetres();
    while (metres > 0 && centreLine.distanceTo(line.pointAt(metres - 1)) >= distance) {
      metres--;
    }
    return Math.max(0, metres);
  }

  private void walk(
      int link, int from, double metres, Link.Overhang overhang, List<Integer> passed) {
    if (network.isLeadIn(link) || passed.contains(link)) {
      return;
    }
    double length = network.line(link, from).lengthMetres();
    stretches
        .computeIfAbsent(link, key -> new ArrayList<>())
        .add(
            from == network.link(link).from()
                ? new Stretch(0, metres, overhang)
                : new Stretch(length - metres, length, overhang));
    int end = network.link(link).otherEnd(from);
    if (metres > length && !network.vertex(end).strips().contains(overhang.runway())) {
      List<Integer> behind = Stream.concat(passed.stream(), Stream.of(link)).toList();
      for (int next : linksAt.of(end)) {
        if (linksAt.of(end).size() == 2 || network.turnDegrees(link, end, next) < ALIGNED_DEGREES) {
          walk(next, end, metres - length, overhang, behind);
        }
      }
    }
  }

  private Network cut() {
    List<Vertex> vertices = new ArrayList<>(network.vertices());
    List<Link> links = new ArrayList<>();
    Set<String> ids =
        Stream.concat(vertices.stream().map(Vertex::id), network.links().stream().map(Link::id))
            .collect(Collectors.toCollection(HashSet::new));
    for (int index = 0; index < network.links().size(); index++) {
      Link link = network.link(index);
      List<Stretch> own = stretches.get(index);
      if (own == null) {
        links.add(link);
        continue;
      }
      Polyline line = network.line(index, link.from());
      List<Double> cuts = cuts(own, line.lengthMetres());
      int from = link.from();
      for (int piece = 1; piece < cuts.size(); piece++) {
        String id = cuts.size() == 2 ? link.id() : link.id() + "~h" + piece;
        while (cuts.size() > 2 && !ids.add(id)) {
          id += "'";
        }
        int to = piece == cuts.size() - 1 ? link.to() : vertices.size();
        if (to == vertices.size()) {
          vertices.add(within(link, id, line.pointAt(cuts.get(piece))));
        }
        links.add(piece(link, id, from, to, line, cuts.get(piece - 1), cuts.get(piece), own));
        from = to;
      }
    }
    return new Network(vertices, links);
  }

  /** The ends of a link's pieces, from 0 to its length. */
  private static List<Double> cuts(List<Stretch> own, double length) {
    List<Double> cuts = new ArrayList<>(List.of(0.0));
    own.stream()
        .flatMap(stretch -> Stream.of(stretch.fromMetres(), stretch.toMetres()))
        .sorted()
        .forEach(
            metres -> {
              if (metres >= cuts.get(cuts.size() - 1) + SHORTEST_PIECE_METRES
                  && metres <= length - SHORTEST_PIECE_METRES) {
                cuts.add(metres);
              }
            });
    cuts.add(length);
    return cuts;
  }

  private Vertex within(Link link, String id, Point position) {
    Vertex from = network.vertex(link.from());
    Vertex to = network.vertex(link.to());
    List<String> runways = from.runways().stream().filter(to.runways()::contains).toList();
    return new Vertex(
        id,
        runways.isEmpty() ? NodeKind.JUNCTION : NodeKind.RUNWAY,
        "",
        position,
        runways,
        from.strips().stream().filter(to.strips()::contains).toList());
  }

  private static Link piece(
      Link whole,
      String id,
      int from,
      int to,
      Polyline line,
      double fromMetres,
      double toMetres,
      List<Stretch> own) {
    double share = line.lengthMetres() > 0 ? (toMetres - fromMetres) / line.lengthMetres() : 1;
    Map<String, Double> shortest = new TreeMap<>();
    for (Stretch stretch : own) {
      if (share == 1 || stretch.fromMetres() < toMetres && fromMetres < stretch.toMetres()) {
        shortest.merge(
            stretch.overhang().runway(), stretch.overhang().longerThanMetres(), Math::min);
      }
    }
    return new Link(
        id,
        from,
        to,
        Math.max(1, Math.round(whole.ms() * share)),
        whole.oneWay(),
        whole.name(),
        line.slice(fromMetres, toMetres).bends(),
        whole.edgeIds(),
        whole.largestCode(),
        whole.closures(),
        whole.near(),
        whole.kind(),
        Math.round(whole.metres() * share * 100) / 100.0,
        shortest.entrySet().stream()
            .map(entry -> new Link.Overhang(entry.getKey(), entry.getValue()))
            .toList());
  }
}
