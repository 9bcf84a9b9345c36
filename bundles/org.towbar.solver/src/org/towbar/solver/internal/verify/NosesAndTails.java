package org.towbar.solver.internal.verify;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.towbar.model.LinksAt;
import org.towbar.model.Network;
import org.towbar.model.NodeKind;
import org.towbar.model.Plan;
import org.towbar.model.PlannedFlight;
import org.towbar.model.Point;
import org.towbar.model.Polyline;
import org.towbar.model.Rule;
import org.towbar.model.RunwayAxis;
import org.towbar.model.RunwaySettings;
import org.towbar.model.Trajectory;
import org.towbar.model.Vertex;

/**
 * Checks, by measuring along its route, that no waiting aircraft has its nose or its tail over a
 * holding point.
 */
final class NosesAndTails {
  private static final double LONGEST_METRES = 84;
  private static final double TOLERANCE_METRES = 2;

  /**
   * Beyond a sharper turn at a junction, the route says nothing of where a standing aircraft's nose
   * is.
   */
  private static final double STRAIGHT_DEGREES = 45;

  /** A holding point further out than this is for low visibility. */
  private static final double GOOD_VISIBILITY_METRES = 115;

  private final Plan plan;
  private final Network network;
  private final LeastTimes leastTimes;
  private final Faults faults;
  private final LinksAt linksAt;
  private final double holdingMetres;
  private final Map<String, Polyline> centreLines = new HashMap<>();

  NosesAndTails(Plan plan, LeastTimes leastTimes, Faults faults) {
    this.plan = plan;
    this.leastTimes = leastTimes;
    this.faults = faults;
    network = plan.network();
    linksAt = new LinksAt(network);
    holdingMetres = plan.settings().get(RunwaySettings.HOLDING_DISTANCE);
    RunwayAxis.all(plan.layout())
        .forEach(axis -> centreLines.putIfAbsent(axis.runway(), axis.line(0)));
  }

  void check() {
    for (PlannedFlight flight :
        Surroundings.schedulesRunways(plan) ? plan.flights() : List.<PlannedFlight>of()) {
      Trajectory path = flight.trajectory();
      long[] leastMs = leastTimes.of(flight);
      double halfMetres =
          Math.min(LONGEST_METRES, flight.aircraftType().lengthMetres()) / 2 - TOLERANCE_METRES;
      for (int step = path.pushbackSteps(); step < path.steps(); step++) {
        if (path.timeMs(step + 1) - path.timeMs(step) > leastMs[step] - path.serviceMs(step)
            && !network.isLeadIn(path.link(step))) {
          for (int direction : new int[] {1, -1}) {
            if (reachesOver(path, step, direction, halfMetres)) {
              faults.add(
                  Rule.HOLDING_POINTS,
                  flight,
                  "waits at node %s with its %s over a holding point"
                      .formatted(
                          network.vertex(path.vertex(step + 1)).id(),
                          direction > 0 ? "nose" : "tail"));
            }
          }
        }
      }
    }
  }

  /** Follows the route forwards or backwards from the end of a step. */
  private boolean reachesOver(Trajectory path, int stop, int direction, double metres) {
    double leftMetres = metres;
    int previous = stop;
    for (int step = direction > 0 ? stop + 1 : stop;
        leftMetres > 0 && step >= 0 && step < path.steps();
        step += direction) {
      int near = path.vertex(direction > 0 ? step : step + 1);
      int link = path.link(step);
      if (network.isLeadIn(link)
          || step != previous
              && (link == path.link(previous)
                  || linksAt.of(near).size() > 2
                      && network.turnDegrees(path.link(previous), near, link) > STRAIGHT_DEGREES)) {
        return false;
      }
      Polyline line = network.line(link, near);
      Vertex far = network.vertex(network.link(link).otherEnd(near));
      Point tip = line.pointAt(leftMetres);
      for (String runway : far.strips()) {
        Polyline centreLine = centreLines.get(runway);
        if (centreLine != null
            && (network.vertex(near).kind() == NodeKind.HOLDING_POINT
                    && centreLine.distanceTo(line.start()) <= GOOD_VISIBILITY_METRES
                || centreLine.distanceTo(tip) < holdingMetres)) {
          return true;
        }
      }
      leftMetres -= line.lengthMetres();
      previous = step;
    }
    return false;
  }
}
