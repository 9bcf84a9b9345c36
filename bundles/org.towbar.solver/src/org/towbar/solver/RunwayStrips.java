package org.towbar.solver;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.towbar.model.Layout;
import org.towbar.model.LinksAt;
import org.towbar.model.Network;
import org.towbar.model.NodeKind;
import org.towbar.model.Polyline;
import org.towbar.model.Rule;
import org.towbar.model.RunwayAxis;
import org.towbar.model.RunwaySettings;
import org.towbar.model.Settings;

/** Marks the vertices that lie between a runway and its holding points. */
final class RunwayStrips {
  /** Without {@link Rule#HOLDING_POINTS}: half a runway and half a large aircraft. */
  private static final double HALF_WIDTH_METRES = 60;

  /**
   * Holding points for good visibility lie up to 107.5 m from the centre line. Those further out
   * are for low visibility, or are not the runway's.
   */
  static final double FURTHEST_METRES = 115;

  /** A holding point that lies further than this along a taxiway guards that, and not the entry. */
  private static final double FURTHEST_ALONG_METRES = 80;

  private final Network network;
  private final LinksAt linksAt;
  private final Map<String, Polyline> centreLines = new HashMap<>();
  private final List<List<String>> strips = new ArrayList<>();

  private RunwayStrips(Network network, Layout layout) {
    this.network = network;
    linksAt = new LinksAt(network);
    RunwayAxis.all(layout).forEach(axis -> centreLines.putIfAbsent(axis.runway(), axis.line(0)));
    network.vertices().forEach(vertex -> strips.add(new ArrayList<>(vertex.runways())));
  }

  static Network addTo(Network network, Layout layout, Settings settings) {
    RunwayStrips finder = new RunwayStrips(network, layout);
    if (!settings.follows(Rule.HOLDING_POINTS)) {
      finder.reachOutTo(HALF_WIDTH_METRES);
      return finder.marked();
    }
    double holdingMetres = settings.get(RunwaySettings.HOLDING_DISTANCE);
    finder.reachOutTo(holdingMetres);
    finder.reachOutToHoldingPoints();
    return Overhangs.addTo(finder.marked(), finder.centreLines, holdingMetres);
  }

  /** A holding point that lies nearer than the distance ends the strip there. */
  private void reachOutTo(double metres) {
    Deque<Integer> open = new ArrayDeque<>();
    IntStream.range(0, strips.size())
        .filter(vertex -> !strips.get(vertex).isEmpty())
        .forEach(open::add);
    while (!open.isEmpty()) {
      int inside = open.remove();
      for (int next : neighbours(inside)) {
        NodeKind kind = network.vertex(next).kind();
        for (String runway : strips.get(inside)) {
          if (kind != NodeKind.STAND
              && kind != NodeKind.HOLDING_POINT
              && !strips.get(next).contains(runway)
              && metresFrom(runway, next) < metres) {
            strips.get(next).add(runway);
            open.add(next);
          }
        }
      }
    }
  }

  private void reachOutToHoldingPoints() {
    for (int inside = 0; inside < strips.size(); inside++) {
      for (String runway : List.copyOf(strips.get(inside))) {
        for (int next : neighbours(inside)) {
          enclosed(runway, next).forEach(vertex -> strips.get(vertex).add(runway));
        }
      }
    }
  }

  /**
   * The vertices from one on, if every way out from them passes one of the runway's holding points.
   */
  private Set<Integer> enclosed(String runway, int first) {
    Set<Integer> found = new HashSet<>();
    Deque<Integer> open = new ArrayDeque<>(List.of(first));
    boolean guarded = false;
    while (!open.isEmpty()) {
      int next = open.remove();
      if (strips.get(next).contains(runway) || found.contains(next)) {
        continue;
      }
      NodeKind kind = network.vertex(next).kind();
      double metres = metresFrom(runway, next);
      if (kind == NodeKind.STAND
          || metres > FURTHEST_METRES
          || network.vertex(first).position().distanceTo(network.vertex(next).position())
              > FURTHEST_ALONG_METRES
          || centreLines.keySet().stream().anyMatch(other -> metresFrom(other, next) < metres)) {
        return Set.of();
      }
      if (kind == NodeKind.HOLDING_POINT) {
        guarded = true;
      } else {
        found.add(next);
        open.addAll(neighbours(next));
      }
    }
    return guarded ? found : Set.of();
  }

  private List<Integer> neighbours(int vertex) {
    return linksAt.of(vertex).stream().map(link -> network.link(link).otherEnd(vertex)).toList();
  }

  private double metresFrom(String runway, int vertex) {
    Polyline line = centreLines.get(runway);
    return line == null
        ? Double.POSITIVE_INFINITY
        : line.distanceTo(network.vertex(vertex).position());
  }

  private Network marked() {
    return new Network(
        IntStream.range(0, strips.size())
            .mapToObj(vertex -> network.vertex(vertex).withStrips(strips.get(vertex)))
            .toList(),
        network.links());
  }
}
