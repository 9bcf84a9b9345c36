package org.towbar.ui.results.internal.causes;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.Stream;
import org.towbar.analysis.CauseGraph;
import org.towbar.analysis.CauseGraph.Arrow;

/**
 * As much of a cause graph as can be read, and laid out at once: connected pieces, largest first.
 */
record Excerpt(List<List<Arrow>> pieces) {
  static final int ARROWS_IN_A_PIECE = 30;
  static final int ARROWS_IN_ALL = 250;

  static Excerpt largest(CauseGraph graph) {
    List<List<Arrow>> pieces = new ArrayList<>();
    int arrows = 0;
    for (CauseGraph.Group group : graph.groups()) {
      if (arrows >= ARROWS_IN_ALL) {
        break;
      }
      List<Arrow> piece =
          around(
              graph,
              Collections.max(group.arrows(), Comparator.comparingLong(Arrow::ms)).delayed());
      pieces.add(piece);
      arrows += piece.size();
    }
    return new Excerpt(pieces);
  }

  /** The same pieces under one that grows from a flight, without those that would repeat it. */
  Excerpt including(CauseGraph graph, int flight) {
    List<Arrow> own = around(graph, flight);
    Set<Integer> members = flights(own);
    return new Excerpt(
        Stream.concat(
                Stream.of(own),
                pieces.stream().filter(piece -> Collections.disjoint(members, flights(piece))))
            .toList());
  }

  /** Whether every arrow to and from the flight is here, as far as a piece can hold them. */
  boolean explains(CauseGraph graph, int flight) {
    List<Arrow> own = arrowsAt(graph, flight);
    return own.isEmpty() || pieces.stream().anyMatch(piece -> piece.containsAll(own));
  }

  int arrows() {
    return pieces.stream().mapToInt(List::size).sum();
  }

  static Set<Integer> flights(List<Arrow> arrows) {
    Set<Integer> flights = new LinkedHashSet<>();
    arrows.forEach(arrow -> flights.addAll(List.of(arrow.blocker(), arrow.delayed())));
    return flights;
  }

  /** A flight's own arrows, and then outwards along the longest ones. */
  private static List<Arrow> around(CauseGraph graph, int flight) {
    Comparator<Arrow> ownFirst =
        Comparator.comparing(arrow -> arrow.blocker() != flight && arrow.delayed() != flight);
    PriorityQueue<Arrow> frontier =
        new PriorityQueue<>(ownFirst.thenComparingLong(arrow -> -arrow.ms()));
    frontier.addAll(arrowsAt(graph, flight));
    Set<Arrow> taken = new LinkedHashSet<>();
    while (!frontier.isEmpty() && taken.size() < ARROWS_IN_A_PIECE) {
      Arrow next = frontier.remove();
      if (taken.add(next)) {
        frontier.addAll(arrowsAt(graph, next.blocker()));
        frontier.addAll(arrowsAt(graph, next.delayed()));
      }
    }
    return List.copyOf(taken);
  }

  private static List<Arrow> arrowsAt(CauseGraph graph, int flight) {
    return Stream.concat(graph.to(flight).stream(), graph.from(flight).stream()).toList();
  }
}
