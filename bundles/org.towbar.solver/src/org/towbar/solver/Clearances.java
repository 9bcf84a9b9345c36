package org.towbar.solver;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.towbar.model.Link;
import org.towbar.model.Network;
import org.towbar.model.Point;
import org.towbar.model.Polyline;

/** Finds the links that lie closer than the clearance without sharing a vertex. */
final class Clearances {
  private static final double CELL_METRES = 100;

  /** Keeps the grid small where an edge is drawn far longer than its stated length. */
  private static final int MOST_CELLS_ACROSS = 500;

  private Clearances() {}

  static Network addTo(Network network, double clearanceMetres) {
    List<Polyline> lines = new ArrayList<>();
    List<Set<Integer>> near = new ArrayList<>();
    for (int link = 0; link < network.links().size(); link++) {
      lines.add(network.line(link, network.link(link).from()));
      near.add(new TreeSet<>());
    }
    for (List<Integer> cell : grid(lines, clearanceMetres / 2).values()) {
      for (int i = 0; i < cell.size(); i++) {
        for (int j = 0; j < i; j++) {
          int one = cell.get(i);
          int other = cell.get(j);
          if (!shareVertex(network.link(one), network.link(other))
              && !near.get(one).contains(other)
              && within(lines.get(one), lines.get(other), clearanceMetres)) {
            near.get(one).add(other);
            near.get(other).add(one);
          }
        }
      }
    }
    List<Link> links = new ArrayList<>();
    for (Link old : network.links()) {
      links.add(
          new Link(
              old.id(),
              old.from(),
              old.to(),
              old.ms(),
              old.oneWay(),
              old.name(),
              old.bends(),
              old.edgeIds(),
              old.largestCode(),
              old.closures(),
              List.copyOf(near.get(links.size()))));
    }
    return new Network(network.vertices(), links);
  }

  private record Cell(long column, long row) {}

  /** The lines whose bounding box, grown by a margin, touches each cell. */
  private static Map<Cell, List<Integer>> grid(List<Polyline> lines, double margin) {
    double longest = lines.stream().mapToDouble(Polyline::lengthMetres).max().orElse(0);
    double size = Math.max(CELL_METRES, longest / MOST_CELLS_ACROSS);
    Map<Cell, List<Integer>> cells = new HashMap<>();
    for (int index = 0; index < lines.size(); index++) {
      var xs = lines.get(index).points().stream().mapToDouble(Point::x).summaryStatistics();
      var ys = lines.get(index).points().stream().mapToDouble(Point::y).summaryStatistics();
      for (long x = cell(xs.getMin() - margin, size); x <= cell(xs.getMax() + margin, size); x++) {
        for (long y = cell(ys.getMin() - margin, size);
            y <= cell(ys.getMax() + margin, size);
            y++) {
          cells.computeIfAbsent(new Cell(x, y), key -> new ArrayList<>()).add(index);
        }
      }
    }
    return cells;
  }

  private static long cell(double metres, double size) {
    return (long) Math.floor(metres / size);
  }

  private static boolean shareVertex(Link one, Link other) {
    return one.from() == other.from()
        || one.from() == other.to()
        || one.to() == other.from()
        || one.to() == other.to();
  }

  private static boolean within(Polyline one, Polyline other, double metres) {
    for (int i = 1; i < one.points().size(); i++) {
      for (int j = 1; j < other.points().size(); j++) {
        if (gap(
                one.points().get(i - 1),
                one.points().get(i),
                other.points().get(j - 1),
                other.points().get(j))
            < metres) {
          return true;
        }
      }
    }
    return false;
  }

  /** The distance between the segments from a to b and from c to d. */
  private static double gap(Point a, Point b, Point c, Point d) {
    if (side(a, b, c) * side(a, b, d) < 0 && side(c, d, a) * side(c, d, b) < 0) {
      return 0;
    }
    return Math.min(
        Math.min(a.distanceTo(a.nearestOn(c, d)), b.distanceTo(b.nearestOn(c, d))),
        Math.min(c.distanceTo(c.nearestOn(a, b)), d.distanceTo(d.nearestOn(a, b))));
  }

  private static double side(Point from, Point to, Point point) {
    return (to.x() - from.x()) * (point.y() - from.y())
        - (to.y() - from.y()) * (point.x() - from.x());
  }
}
