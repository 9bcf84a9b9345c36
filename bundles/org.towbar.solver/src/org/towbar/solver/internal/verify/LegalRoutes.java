package org.towbar.solver.internal.verify;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.towbar.model.FlightType;
import org.towbar.model.Leg;
import org.towbar.model.Link;
import org.towbar.model.Network;
import org.towbar.model.NodeKind;
import org.towbar.model.Plan;
import org.towbar.model.PlannedFlight;
import org.towbar.model.Pushback;
import org.towbar.model.Rule;
import org.towbar.model.Trajectory;

/** Checks each flight by itself: that its route exists and its times are possible. */
public final class LegalRoutes {
  private final Plan plan;
  private final Network network;
  private final Consumer<String> faults;
  private final LeastTimes leastTimes;
  private final boolean pushbackPaths;
  private final boolean runwayModel;

  public LegalRoutes(Plan plan, Consumer<String> faults) {
    this.plan = plan;
    this.faults = faults;
    network = plan.network();
    leastTimes = new LeastTimes(plan);
    pushbackPaths =
        plan.settings().follows(Rule.PUSHBACK_PATHS) && plan.pushback() == Pushback.BLOCKING;
    runwayModel = Surroundings.schedulesRunways(plan);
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
    int tailFirst = path.has(Leg.Kind.PUSH) ? path.pushbackSteps() : 0;
    if (!path.has(Leg.Kind.MOVE_OFF) && (!pushbackPaths || flight.type() == FlightType.ARRIVAL)) {
      return fault(flight, "has a pushback path, which its rules do not know");
    }
    if (tailFirst > 0
        && (tailFirst == path.steps() || path.link(tailFirst) != path.link(tailFirst - 1))) {
      return fault(flight, "does not move off in the direction that it faces after its pushback");
    }
    if (path.has(Leg.Kind.LANDING) != (runwayModel && Surroundings.lands(flight))) {
      return fault(
          flight,
          path.has(Leg.Kind.LANDING)
              ? "has a landing, which its rules do not know"
              : "has no landing");
    }
    for (int step = 0; step < path.steps(); step++) {
      if (path.link(step) < 0 || path.link(step) >= network.links().size()) {
        return fault(flight, "uses an edge that does not exist");
      }
      Link link = network.link(path.link(step));
      int from = path.vertex(step);
      int to = path.vertex(step + 1);
      if (!(link.from() == from && link.to() == to
          || (!link.oneWay() || step < tailFirst) && link.to() == from && link.from() == to)) {
        return fault(flight, "uses edge " + link.id() + " where it does not lead");
      }
      if (step > 0 && step != tailFirst && path.link(step) == path.link(step - 1)) {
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
    long[] leastMs = leastTimes.of(flight);
    if (path.startMs() < plan.earliestStartMs(flight)) {
      fault(flight, "starts before it is ready");
    }
    for (int step = 0; step < path.steps(); step++) {

      if (path.timeMs(step + 1) < path.timeMs(step)
          || path.timeMs(step + 1) - path.timeMs(step) < leastMs[step]) {
        fault(flight, "is too fast on edge " + network.link(path.link(step)).id());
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
