package org.towbar.solver;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.towbar.model.Network;
import org.towbar.model.Point;
import org.towbar.model.PushbackProcedure;
import org.towbar.model.WingspanCode;

/**
 * Finds the ways off a stand. A push goes along the lead-in and the lane, tail first, and ends with
 * the step forwards from its stop point.
 */
final class Pushbacks {

  private static final double SHARPEST_BEND_DEGREES = 100;

  /** A long push ends where the aircraft holds nothing this near to its own lead-in. */
  private static final double CLEAR_METRES = 60;

  private static final double LONGEST_DERIVED_METRES = 220;
  private static final double LONGEST_METRES = 600;

  private final Network network;
  private final Graph graph;

  private record Push(List<Integer> arcs, double metres) {

    int last() {
      return arcs.get(arcs.size() - 1);
    }
  }

  Pushbacks(Network network, Graph graph) {
    this.network = network;
    this.graph = graph;
  }

  /** A short and a long push in each direction along the lane, as far as there is room for them. */
  List<Opening> derived(int stand, WingspanCode code) {
    List<Opening> openings = new ArrayList<>();
    for (Push leadIn : leadIns(stand)) {
      for (Push first : onward(leadIn)) {
        // To lie along the lane, an aircraft is pushed about half its length, or half its span.
        boolean aligned = false;
        for (Push push = first;
            push != null && push.metres() <= LONGEST_DERIVED_METRES;
            push = straightest(push)) {
          boolean clear =
              push.metres() - network.link(graph.link(push.last())).metres() >= CLEAR_METRES;
          if (clear || !aligned && push.metres() >= code.limitMetres() / 2) {
            openings.add(opening(push));
            aligned = true;
          }
          if (clear) {
            break;
          }
        }
      }
    }
    return openings;
  }

  /**
   * A planner's procedure. The push ends at the vertex nearest its stop point that a tug can reach.
   */
  List<Opening> of(int stand, PushbackProcedure procedure) {
    Point stop = procedure.stop();
    if (stop == null) {
      return Opening.plain(graph, stand, 0, 0);
    }
    PriorityQueue<Push> open = new PriorityQueue<>(Comparator.comparingDouble(Push::metres));
    open.addAll(leadIns(stand));
    Set<Integer> reached = new HashSet<>();
    List<Push> pushes = new ArrayList<>();
    while (!open.isEmpty() && open.element().metres() <= LONGEST_METRES) {
      Push push = open.remove();
      if (reached.add(graph.head(push.last()))) {
        pushes.add(push);
        open.addAll(onward(push));
      }
    }
    return pushes.stream()
        .min(
            Comparator.comparingDouble(
                push -> network.vertex(graph.head(push.last())).position().distanceTo(stop)))
        .map(this::opening)
        .stream()
        .toList();
  }

  private List<Push> leadIns(int stand) {
    return Opening.plain(graph, stand, 1, 0).stream()
        .map(opening -> new Push(List.of(opening.lastArc()), 0))
        .toList();
  }

  /** The push goes against an arc, since the aircraft must be able to taxi back along it. */
  private List<Push> onward(Push push) {
    List<Push> longer = new ArrayList<>();
    int at = graph.head(push.last());
    for (int back : graph.isStand(at) ? List.<Integer>of() : graph.entering().items(at)) {
      int link = graph.link(back);
      if (push.arcs().stream().noneMatch(arc -> graph.tail(arc) == graph.tail(back))
          && !network.isLeadIn(link)
          && !network.isInStrip(link)
          && network.vertex(graph.tail(back)).runways().isEmpty()
          && network.vertex(at).runways().isEmpty()
          && bendDegrees(push.last(), link) <= SHARPEST_BEND_DEGREES) {
        longer.add(
            new Push(
                Stream.concat(push.arcs().stream(), Stream.of(back ^ 1)).toList(),
                push.metres() + network.link(link).metres()));
      }
    }
    return longer;
  }

  private @Nullable Push straightest(Push push) {
    Push best = null;
    for (Push next : onward(push)) {
      if (best == null
          || bendDegrees(push.last(), graph.link(next.last()))
              < bendDegrees(push.last(), graph.link(best.last()))) {
        best = next;
      }
    }
    return best;
  }

  private double bendDegrees(int arc, int nextLink) {
    return network.turnDegrees(graph.link(arc), graph.head(arc), nextLink);
  }

  private Opening opening(Push push) {
    List<Integer> arcs = new ArrayList<>(push.arcs());
    if (arcs.size() > 1) {
      arcs.add(push.last() ^ 1);
    }
    return Opening.of(graph, arcs, push.arcs().size(), 0);
  }
}
