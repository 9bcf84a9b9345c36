package org.towbar.solver;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.towbar.model.Layout;
import org.towbar.model.Network;
import org.towbar.model.Node;
import org.towbar.model.RunwayAxis;
import org.towbar.model.RunwayEnd;
import org.towbar.model.Vertex;

/** Finds the vertices at which aircraft may get on or off a runway. */
final class RunwayPlaces {

  private RunwayPlaces() {}

  /** Those that the planner has marked for the end, or else all that lie on the runway. */
  static List<Integer> of(
      Network network, Layout layout, RunwayAxis axis, Function<Node, String> mark) {
    List<Integer> all =
        IntStream.range(0, network.vertices().size())
            .filter(vertex -> network.vertex(vertex).runways().contains(axis.runway()))
            .boxed()
            .toList();
    List<Integer> marked =
        all.stream()
            .filter(vertex -> isMarked(layout, network.vertex(vertex), axis, mark))
            .toList();
    return marked.isEmpty() ? all : marked;
  }

  static boolean isMarked(
      Layout layout, Vertex vertex, RunwayAxis axis, Function<Node, String> mark) {
    return layout
        .findNode(vertex.id())
        .map(mark)
        .filter(end -> RunwayEnd.normalise(end).equals(axis.end()))
        .isPresent();
  }
}
