package org.towbar.io.layouts.internal.cleanup;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.towbar.model.NodeKind;
import org.towbar.model.Point;
import org.towbar.model.Polyline;

/**
 * A taxiway that leads to one stand and nowhere else is really part of its lead-in. Left as a
 * taxiway, it would keep the pushback out of everybody's way.
 */
final class Spurs {
  private static final double LONGEST_SPUR_METRES = 200;
  private static final double LONGEST_CURVE_METRES = 100;
  private static final double USUAL_LEAD_IN_METRES = 60;
  private static final double IN_LINE_DEGREES = 30;
  private static final double ONWARDS_DEGREES = 70;
  private static final double HEADING_METRES = 10;

  private Spurs() {}

  static void takeOver(Joint stand, RepairGraph graph, RepairLog report) {
    takeOverDeadEnd(leadIn(stand), graph);
    takeOverFork(leadIn(stand), graph, report);
  }

  static Chain leadIn(Joint stand) {
    return Chain.from(
        stand,
        stand.segments.get(0),
        joint -> joint.isBend() && joint.segments.stream().allMatch(Segment::isLeadIn));
  }

  private static void takeOverDeadEnd(Chain leadIn, RepairGraph graph) {
    Joint tip = leadIn.end();
    if (!tip.isBend() || !tip.after(leadIn.last()).isTaxiway()) {
      return;
    }
    Chain spur = Chain.from(tip, tip.after(leadIn.last()));
    boolean onTip = leadIn.metres() < StandJoining.SHORTEST_METRES;
    // The last stretch of a taxilane with a row of stands stays a taxilane, unless it runs straight
    // in.
    boolean plainlyOwn =
        onTip
            || !spur.end().hasLeadIn()
            || turnDegrees(leadIn, spur.end().position) < IN_LINE_DEGREES;
    if (plainlyOwn && isPlain(spur, LONGEST_SPUR_METRES)) {
      spur.segments().forEach(segment -> segment.traits = StandJoining.LEAD_IN);
    } else if (onTip) {
      Segment first = spur.segments().get(0);
      double share = Math.min(1, USUAL_LEAD_IN_METRES / first.metres());
      graph.jointOn(first, tip.position.towards(first.other(tip).position, share));
      tip.after(leadIn.last()).traits = StandJoining.LEAD_IN;
    }
  }

  /** Of two curves that fan out to a taxiway, one for each direction, the shorter is kept. */
  private static void takeOverFork(Chain leadIn, RepairGraph graph, RepairLog report) {
    Joint fork = leadIn.end();
    if (fork.degree() != 3
        || fork.kind != NodeKind.JUNCTION
        || fork.kept
        || leadIn.metres() < StandJoining.SHORTEST_METRES) {
      return;
    }
    List<Chain> curves =
        fork.segments.stream()
            .filter(segment -> segment != leadIn.last())
            .map(segment -> Chain.from(fork, segment))
            .filter(curve -> isPlain(curve, LONGEST_CURVE_METRES))
            .filter(
                curve ->
                    turnDegrees(leadIn, curve.line().pointAt(HEADING_METRES)) < ONWARDS_DEGREES)
            .sorted(Comparator.comparingDouble(Chain::metres))
            .toList();
    if (curves.size() == 2 && areLinkedWithout(fork, curves.get(0).end(), curves.get(1).end())) {
      curves.get(0).segments().forEach(segment -> segment.traits = StandJoining.LEAD_IN);
      curves.get(1).segments().forEach(graph::remove);
      report.skip("second ways into a stand");
    }
  }

  private static boolean areLinkedWithout(Joint fork, Joint one, Joint other) {
    ToDoubleFunction<Segment> cost =
        segment ->
            segment.isTaxiway() && !segment.traits.oneWay() && !fork.segments.contains(segment)
                ? segment.metres()
                : Double.POSITIVE_INFINITY;
    return new GraphSearch(List.of(one), GraphSearch.Flow.EITHER, cost, 2 * LONGEST_CURVE_METRES)
        .reach(other);
  }

  private static boolean isPlain(Chain chain, double longestMetres) {
    return chain.metres() <= longestMetres
        && chain.segments().stream()
            .allMatch(segment -> segment.isTaxiway() && !segment.traits.oneWay())
        && chain.end().degree() > 2
        && chain.end().kind != NodeKind.RUNWAY;
  }

  private static double turnDegrees(Chain leadIn, Point next) {
    Point end = leadIn.end().position;
    Point before = leadIn.line().reversed().pointAt(HEADING_METRES);
    return Polyline.angleBetween(before.bearingTo(end), end.bearingTo(next));
  }
}
