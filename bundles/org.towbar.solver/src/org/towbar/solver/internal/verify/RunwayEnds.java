package org.towbar.solver.internal.verify;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.towbar.model.Network;
import org.towbar.model.Plan;
import org.towbar.model.PlannedFlight;
import org.towbar.model.Point;
import org.towbar.model.Polyline;
import org.towbar.model.Rule;
import org.towbar.model.RunwayAxis;
import org.towbar.model.RunwaySettings;
import org.towbar.model.Trajectory;
import org.towbar.model.Vertex;
import org.towbar.model.Warning;

/** Checks that an arrival can make its exit, and that a departure has room to take off. */
final class RunwayEnds {

  private static final double SHARPEST_EXIT_DEGREES = 120;
  private static final double EXIT_CHORD_METRES = 60;
  private static final double RAPID_EXIT_METRES = 250;
  private static final double LAST_METRES = 400;
  private static final double SHORTEST_RUN_METRES = 1500;
  private static final double SHORTEST_SHARE = 0.8;

  private final Plan plan;
  private final Network network;
  private final Faults faults;

  RunwayEnds(Plan plan, Faults faults) {
    this.plan = plan;
    this.faults = faults;
    network = plan.network();
  }

  void check() {
    Set<String> backtracking =
        plan.warnings().stream()
            .filter(warning -> warning.code().equals(Warning.BACKTRACK))
            .map(Warning::flightId)
            .collect(Collectors.toSet());
    Map<String, RunwayAxis> axes = new HashMap<>();
    RunwayAxis.all(plan.layout()).forEach(axis -> axes.putIfAbsent(axis.end(), axis));
    for (PlannedFlight flight : plan.flights()) {
      RunwayAxis axis = axes.get(flight.runwayEnd());
      if (axis == null || !axis.hasDirection()) {
        continue;
      }
      if (Surroundings.takesOff(flight)) {
        entry(flight, axis);
      } else if (Surroundings.lands(flight) && !backtracking.contains(flight.id())) {
        exit(flight, axis);
      }
    }
  }

  private void entry(PlannedFlight flight, RunwayAxis axis) {
    Vertex entry = network.vertex(flight.trajectory().destination());
    double aheadMetres = axis.metresAfter(entry.position());
    boolean marked =
        plan.layout().findNode(entry.id()).filter(node -> !node.entryFor().isEmpty()).isPresent();
    if (!entry.runways().contains(axis.runway())
        || !marked
            && aheadMetres < Math.min(SHORTEST_RUN_METRES, SHORTEST_SHARE * axis.lengthMetres())) {
      faults.add(Rule.RUNWAY_MODEL, flight, "takes off with too little runway ahead");
    }
  }

  private void exit(PlannedFlight flight, RunwayAxis axis) {
    Trajectory path = flight.trajectory();
    Vertex exit = network.vertex(path.origin());
    double metres = axis.metresTo(exit.position()) - axis.displacedMetres();
    double rollMetres =
        Math.min(
            plan.settings().get(RunwaySettings.landingRoll(flight.aircraftType().size())),
            axis.lengthMetres() - axis.displacedMetres() - LAST_METRES);
    if (!exit.runways().contains(axis.runway()) || metres < rollMetres - RAPID_EXIT_METRES) {
      faults.add(Rule.RUNWAY_MODEL, flight, "leaves the runway before it can have slowed down");
    }
    if (path.rollMs()
        < 1000 * metres / RunwaySettings.approachMetresPerSecond(plan.settings()) - 1) {
      faults.add(Rule.RUNWAY_MODEL, flight, "reaches its exit faster than it flew");
    }
    if (Polyline.angleBetween(axis.bearing(), exit.position().bearingTo(pointAlong(path)))
        > SHARPEST_EXIT_DEGREES) {
      faults.add(Rule.RUNWAY_MODEL, flight, "turns round on the runway");
    }
  }

  private Point pointAlong(Trajectory path) {
    double leftMetres = EXIT_CHORD_METRES;
    for (int step = 0; ; step++) {
      Polyline line = network.line(path.link(step), path.vertex(step));
      if (leftMetres <= line.lengthMetres() || step == path.steps() - 1) {
        return line.pointAt(leftMetres);
      }
      leftMetres -= line.lengthMetres();
    }
  }
}
