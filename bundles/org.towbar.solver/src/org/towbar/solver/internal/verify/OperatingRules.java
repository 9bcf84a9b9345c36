package org.towbar.solver.internal.verify;

import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.towbar.model.Link;
import org.towbar.model.Network;
import org.towbar.model.Plan;
import org.towbar.model.PlannedFlight;
import org.towbar.model.Rule;
import org.towbar.model.Settings;
import org.towbar.model.SizeClass;
import org.towbar.model.TimeSpan;
import org.towbar.model.Trajectory;
import org.towbar.solver.StandHandovers;

/** Checks each operating rule that the plan's settings name. */
public final class OperatingRules {
  private final Plan plan;
  private final Network network;
  private final Settings settings;
  private final Consumer<String> faults;

  private interface StepCheck {
    void check(PlannedFlight flight, Trajectory path, int step);
  }

  public OperatingRules(Plan plan, Consumer<String> faults) {
    this.plan = plan;
    this.faults = faults;
    network = plan.network();
    settings = plan.settings();
  }

  public void check() {
    for (Rule rule : Rule.values()) {
      if (settings.follows(rule)) {
        checkOf(rule).run();
      }
    }
  }

  private Runnable checkOf(Rule rule) {
    return switch (rule) {
      case WAKE_SEPARATION -> this::separation;
      case RUNWAY_OCCUPANCY -> this::runwayOccupancy;
      case STAND_HOLDING -> new NeedlessWaits(plan, this::fault)::standHolding;
      case STAND_OCCUPANCY -> this::standOccupancy;
      case VACATE_RUNWAY -> new NeedlessWaits(plan, this::fault)::vacateRunway;
      case WINGSPAN -> () -> eachStep(this::wingspan);
      case CLOSURES -> () -> eachStep(this::closure);
      case TURN_LIMIT -> () -> eachStep(this::turn);
      // The slower times are among those that every route is held to.
      case SLOW_ZONES -> () -> {};
      case CLEARANCE ->
          () -> {
            Surroundings surroundings = new Surroundings(plan);
            eachStep(
                (flight, path, step) ->
                    surroundings
                        .tooClose(flight, path.link(step), path.timeMs(step), path.timeMs(step + 1))
                        .ifPresent(
                            other -> fault(rule, flight, "is too close to flight " + other.id())));
          };
    };
  }

  private void separation() {
    List<PlannedFlight> takeOffs =
        plan.flights().stream()
            .filter(Surroundings::takesOff)
            .sorted(
                Comparator.comparing(PlannedFlight::runway)
                    .thenComparingLong(flight -> flight.trajectory().endMs()))
            .toList();
    long widestMs =
        Math.max(
            settings.separationMs(SizeClass.SUPER, SizeClass.LIGHT),
            settings.separationMs(SizeClass.HEAVY, SizeClass.LIGHT));
    for (int first = 0; first < takeOffs.size(); first++) {
      PlannedFlight leader = takeOffs.get(first);
      for (PlannedFlight follower : takeOffs.subList(first + 1, takeOffs.size())) {
        long gapMs = follower.trajectory().endMs() - leader.trajectory().endMs();
        if (!follower.runway().equals(leader.runway()) || gapMs >= widestMs) {
          break;
        }
        if (gapMs
            < settings.separationMs(leader.aircraftType().size(), follower.aircraftType().size())) {
          fault(Rule.WAKE_SEPARATION, follower, "takes off too soon after flight " + leader.id());
        }
      }
    }
  }

  private void runwayOccupancy() {
    Surroundings surroundings = new Surroundings(plan);
    eachStep(
        (flight, path, step) ->
            surroundings
                .hasRunway(flight, step, path.timeMs(step), path.timeMs(step + 1))
                .ifPresent(
                    other ->
                        fault(
                            Rule.RUNWAY_OCCUPANCY,
                            flight,
                            "is on a runway that flight " + other.id() + " has")));
    for (PlannedFlight flight : plan.flights()) {
      surroundings
          .clashesWithTakeOff(flight)
          .ifPresent(
              other ->
                  fault(
                      Rule.RUNWAY_OCCUPANCY,
                      flight,
                      "takes off while flight " + other.id() + " has the runway"));
    }
  }

  private void standOccupancy() {
    StandHandovers handovers = StandHandovers.of(plan);
    for (int index = 0; index < plan.flights().size(); index++) {
      PlannedFlight arrival = plan.flights().get(index);
      Trajectory path = arrival.trajectory();
      handovers
          .mustLeaveBefore(index)
          .ifPresent(
              other -> {
                PlannedFlight leaver = plan.flights().get(other);
                if (leaver.trajectory().timeMs(1) > path.timeMs(path.steps() - 1)) {
                  fault(
                      Rule.STAND_OCCUPANCY,
                      arrival,
                      "enters its stand before flight " + leaver.id() + " has left");
                }
              });
    }
  }

  private void wingspan(PlannedFlight flight, Trajectory path, int step) {
    Link link = network.link(path.link(step));
    if (link.largestCode() != null && !link.admits(flight.aircraftType().wingspanCode())) {
      fault(Rule.WINGSPAN, flight, "is too wide for edge " + link.id());
    }
  }

  private void closure(PlannedFlight flight, Trajectory path, int step) {
    Link link = network.link(path.link(step));
    for (TimeSpan closure : link.closures()) {
      if (closure.overlaps(path.timeMs(step), path.timeMs(step + 1))) {
        fault(Rule.CLOSURES, flight, "is on edge " + link.id() + " while it is closed");
      }
    }
  }

  private void turn(PlannedFlight flight, Trajectory path, int step) {
    if (step > 0
        && network.turnDegrees(path.link(step - 1), path.vertex(step), path.link(step))
            > settings.get(Settings.SHARPEST_TURN)) {
      fault(
          Rule.TURN_LIMIT,
          flight,
          "turns too sharply at node " + network.vertex(path.vertex(step)).id());
    }
  }

  private void eachStep(StepCheck check) {
    for (PlannedFlight flight : plan.flights()) {
      for (int step = 0; step < flight.trajectory().steps(); step++) {
        check.check(flight, flight.trajectory(), step);
      }
    }
  }

  private void fault(Rule rule, PlannedFlight flight, String what) {
    faults.accept(
        "flight " + flight.id() + " " + what + ", against the rule \"" + rule.label() + "\"");
  }
}
