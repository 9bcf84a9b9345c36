package org.towbar.solver.internal.verify;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.towbar.model.Link;
import org.towbar.model.Network;
import org.towbar.model.NodeKind;
import org.towbar.model.Plan;
import org.towbar.model.PlannedFlight;
import org.towbar.model.Rule;
import org.towbar.model.Trajectory;

/** Checks each flight by itself: that its route exists and its times are possible. */
public final class Routes {
  private final Plan plan;
  private final Network network;
  private final Consumer<String> faults;
  private final boolean slowTurns;

  public Routes(Plan plan, Consumer<String> faults) {
    this.plan = plan;
    this.faults = faults;
    network = plan.network();
    slowTurns = plan.settings().follows(Rule.SLOW_ZONES);
  }

  public void check() {
    Set<String> ids = new HashSet<>();
    for (PlannedFlight flight : plan.flights()) {
      if (!ids.add(flight.id())) {
        fault(flight, "is in the plan twice");
      }
      if (pathExists(flight)) {
        checkTimes(flight);
      }
    }
  }

  private boolean pathExists(PlannedFlight flight) {
    Trajectory path = flight.trajectory();
    for (int step = 0; step < path.steps(); step++) {
      if (path.link(step) < 0 || path.link(step) >= network.links().size()) {
        return fault(flight, "uses an edge that does not exist");
      }
      Link link = network.link(path.link(step));
      int from = path.vertex(step);
      int to = path.vertex(step + 1);
      if (!(link.from() == from && link.to() == to
          || !link.oneWay() && link.to() == from && link.from() == to)) {
        return fault(flight, "uses edge " + link.id() + " where it does not lead");
      }
      if (step > 0 && path.link(step) == path.link(step - 1)) {
        return fault(flight, "reverses along edge " + link.id());
      }
      if (step > 0 && network.vertex(from).kind() == NodeKind.STAND) {
        return fault(flight, "taxis through stand " + network.vertex(from).label());
      }
    }
    return true;
  }

  private void checkTimes(PlannedFlight flight) {
    Trajectory path = flight.trajectory();
    if (path.startMs() < plan.earliestStartMs(flight)) {
      fault(flight, "starts before it is ready");
    }
    for (int step = 0; step < path.steps(); step++) {
      Link link = network.link(path.link(step));
      long leastMs = step == 0 || slowTurns ? plan.leastMs(flight, step) : link.ms();
      if (path.timeMs(step + 1) < path.timeMs(step)
          || path.timeMs(step + 1) - path.timeMs(step) < leastMs) {
        fault(flight, "is too fast on edge " + link.id());
      }
    }
    if (flight.delayMs() < 0) {
      fault(flight, "takes less than its minimum time");
    }
  }

  private boolean fault(PlannedFlight flight, String what) {
    faults.accept("flight " + flight.id() + " " + what);
    return false;
  }
}
