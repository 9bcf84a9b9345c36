package org.towbar.solver;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.towbar.model.Layout;
import org.towbar.model.Network;
import org.towbar.model.Node;
import org.towbar.model.Point;
import org.towbar.model.Polyline;
import org.towbar.model.RunwayAxis;
import org.towbar.model.Vertex;

/** Finds the ways onto a runway from which an aircraft can take off. */
final class Entries {

  /** Entries this near to each other leave the same runway ahead. */
  private static final double SAME_PLACE_METRES = 150;

  private static final double SHARPEST_DEGREES = 120;
  private static final double SHORTEST_RUN_METRES = 1500;
  private static final double SHORTEST_SHARE = 0.8;

  private Entries() {}

  /** Whether any aircraft could take off from a point. */
  static boolean leavesEnough(RunwayAxis axis, Point entry) {
    return axis.metresAfter(entry)
        >= Math.min(SHORTEST_RUN_METRES, SHORTEST_SHARE * axis.lengthMetres());
  }

  /**
   * Sets of entries, each for use if none before it can be reached: those that leave enough runway,
   * then the same with a turn round or a backtrack, then one by one those that leave less.
   */
  static List<Target> of(
      Network network, Graph graph, Layout layout, RunwayAxis axis, double runMetres) {
    Map<Double, List<Integer>> arcsByRun = new TreeMap<>(Comparator.reverseOrder());
    for (int vertex : RunwayPlaces.of(network, layout, axis, Node::entryFor)) {
      double metres = axis.metresAfter(network.vertex(vertex).position());
      List<Integer> arcs = graph.entering().items(vertex);
      if (!arcs.isEmpty()
          && (leavesEnough(axis, network.vertex(vertex).position())
              || RunwayPlaces.isMarked(layout, network.vertex(vertex), axis, Node::entryFor))) {
        arcsByRun.computeIfAbsent(metres, key -> new ArrayList<>()).addAll(arcs);
      }
    }
    double longestMetres = arcsByRun.keySet().stream().findFirst().orElse(0.0);
    double enoughMetres = Math.min(runMetres, longestMetres - SAME_PLACE_METRES);
    List<Integer> straightOn = new ArrayList<>();
    List<Integer> any = new ArrayList<>();
    List<Target> shorter = new ArrayList<>();
    arcsByRun.forEach(
        (metres, arcs) -> {
          if (metres < enoughMetres) {
            shorter.add(Target.arcs(arcs));
            return;
          }
          any.addAll(arcs);
          boolean atStart = metres > axis.lengthMetres() - SAME_PLACE_METRES;
          for (int arc : arcs) {
            Vertex tail = network.vertex(graph.tail(arc));
            double bearing = tail.position().bearingTo(network.vertex(graph.head(arc)).position());
            if (!tail.runways().contains(axis.runway())
                && (atStart
                    || Polyline.angleBetween(bearing, axis.bearing()) <= SHARPEST_DEGREES)) {
              straightOn.add(arc);
            }
          }
        });
    return Stream.concat(Stream.of(Target.arcs(straightOn), Target.arcs(any)), shorter.stream())
        .toList();
  }
}
