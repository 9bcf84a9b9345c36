package org.towbar.solver.internal.verify;

import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.towbar.model.FlightType;
import org.towbar.model.Leg;
import org.towbar.model.Link;
import org.towbar.model.LinksAt;
import org.towbar.model.Network;
import org.towbar.model.Plan;
import org.towbar.model.PlannedFlight;
import org.towbar.model.Rule;
import org.towbar.model.RunwaySettings;
import org.towbar.model.Settings;
import org.towbar.model.TaxiSettings;
import org.towbar.model.TimeSpan;
import org.towbar.model.Trajectory;

/** Checks each operating rule that the plan's settings name. */
public final class OperatingRules {

  private final Plan plan;
  private final Network network;
  private final Settings settings;
  private final Consumer<String> faults;
  private final LeastTimes leastTimes;
  private @Nullable Surroundings knownSurroundings;

  private interface StepCheck {
    void check(PlannedFlight flight, Trajectory path, int step);
  }

  public OperatingRules(Plan plan, Consumer<String> faults) {
    this.plan = plan;
    this.faults = faults;
    network = plan.network();
    settings = plan.settings();
    leastTimes = new LeastTimes(plan);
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
      case WAKE_SEPARATION -> () -> new RunwaySpacing(plan, this::fault).check(rule);
      case RUNWAY_OCCUPANCY -> this::runwayOccupancy;
      case STAND_HOLDING ->
          () ->
              new NeedlessWaits(plan, surroundings(), this::fault)
                  .standHolding(leastTimes, new StandSharing(plan, this::fault));
      case STAND_OCCUPANCY -> new StandSharing(plan, this::fault)::occupancy;
      case VACATE_RUNWAY -> new NeedlessWaits(plan, surroundings(), this::fault)::vacateRunway;
      case WINGSPAN -> () -> eachStep(this::wingspan);
      case CLOSURES -> () -> eachStep(this::closure);
      case TURN_LIMIT -> this::turns;
      case CLEARANCE -> () -> eachStep(this::clearance);
      case RUNWAY_MODEL -> this::runwayModel;
      case SLOTS -> () -> plan.flights().forEach(this::slot);
      case TURNAROUNDS -> new StandSharing(plan, this::fault)::turnarounds;
      case PUSHBACK_PATHS -> () -> eachStep(this::sweep);
      case HOLDING_POINTS -> new NosesAndTails(plan, leastTimes, this::fault)::check;
      case RUNWAY_CLOSURES -> new RunwayAvailability(plan, this::fault)::closures;
      case RUNWAY_CHANGES -> new RunwayAvailability(plan, this::fault)::changes;
      // Its separations are among those that wake separation is checked for.
      case FLIGHT_PATHS -> () -> {};
      case STOPS -> () -> plan.flights().forEach(this::restarts);
      // The slower times are among those that every route is held to.
      case SLOW_ZONES, CLASS_SPEEDS -> () -> {};
      // A standard route may be left for a gain, and one plan does not show what keeping it would
      // have cost.
      case STANDARD_ROUTES -> () -> {};
    };
  }

  private Surroundings surroundings() {
    Surroundings known = knownSurroundings;
    if (known == null) {
      known = new Surroundings(plan);
      knownSurroundings = known;
    }
    return known;
  }

  private void runwayOccupancy() {
    RunwayOccupation runways = surroundings().runways();
    eachStep(
        (flight, path, step) ->
            runways
                .hasRunway(flight, step, path.timeMs(step), path.timeMs(step + 1))
                .ifPresent(
                    other ->
                        fault(
                            Rule.RUNWAY_OCCUPANCY,
                            flight,
                            "is on a runway that flight " + other.id() + " has")));
    for (PlannedFlight flight : plan.flights()) {
      runways
          .clashesWith(flight)
          .ifPresent(
              other ->
                  fault(
                      Rule.RUNWAY_OCCUPANCY,
                      flight,
                      (Surroundings.takesOff(flight) ? "takes off" : "lands")
                          + " while flight "
                          + other.id()
                          + " has the runway"));
    }
    new RunwaySpacing(plan, this::fault).check(Rule.RUNWAY_OCCUPANCY);
  }

  private void runwayModel() {
    new RunwayEnds(plan, this::fault).check();
    for (PlannedFlight flight : plan.flights()) {
      Trajectory path = flight.trajectory();
      long[] leastMs = leastTimes.of(flight);
      for (int step = 0; step < path.steps(); step++) {
        if (network.isInStrip(path.link(step), flight.aircraftType().lengthMetres())
            && path.timeMs(step + 1) - path.timeMs(step) > leastMs[step] - path.serviceMs(step)) {
          fault(
              Rule.RUNWAY_MODEL,
              flight,
              "stops on edge "
                  + network.link(path.link(step)).id()
                  + ", which is not clear of the runway");
        }
      }
    }
  }

  private void slot(PlannedFlight flight) {
    Long slotMs = flight.details().slotMs();
    if (slotMs != null
        && flight.type() == FlightType.DEPARTURE
        && flight.trajectory().endMs() < slotMs - settings.ms(RunwaySettings.SLOT_EARLY)) {
      fault(Rule.SLOTS, flight, "takes off before its slot opens");
    }
  }

  private void restarts(PlannedFlight flight) {
    Trajectory path = flight.trajectory();
    long restartMs = settings.ms(TaxiSettings.RESTART);
    long[] leastMs = leastTimes.of(flight);
    long waitMs = 0;
    for (int step = 0; step < path.steps(); step++) {
      boolean stopped = waitMs > restartMs && !network.isInStrip(path.link(step));
      waitMs =
          path.timeMs(step + 1) - path.timeMs(step) - leastMs[step] - (stopped ? restartMs : 0);
      if (waitMs < 0) {
        fault(
            Rule.STOPS,
            flight,
            "gets going too quickly on edge " + network.link(path.link(step)).id());
      }
    }
  }

  private void sweep(PlannedFlight flight, Trajectory path, int step) {
    if (path.legAt(step).kind() == Leg.Kind.PUSH) {
      surroundings()
          .inTheWay(flight, step, path.timeMs(step), path.timeMs(step + 1))
          .ifPresent(
              other -> fault(Rule.PUSHBACK_PATHS, flight, "is pushed into flight " + other.id()));
    }
  }

  private void clearance(PlannedFlight flight, Trajectory path, int step) {
    surroundings()
        .tooClose(flight, path.link(step), path.timeMs(step), path.timeMs(step + 1))
        .ifPresent(other -> fault(Rule.CLEARANCE, flight, "is too close to flight " + other.id()));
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

  /** Under the runway model, a corner at which only two links meet is no junction. */
  private void turns() {
    double sharpest = settings.get(Settings.SHARPEST_TURN);
    boolean cornersExempt = Surroundings.schedulesRunways(plan);
    LinksAt linksAt = new LinksAt(network);
    eachStep(
        (flight, path, step) -> {
          if (LeastTimes.isTurn(path, step)
              && leastTimes.degrees(path, step) > sharpest
              && !(cornersExempt && linksAt.of(path.vertex(step)).size() == 2)) {
            fault(
                Rule.TURN_LIMIT,
                flight,
                "turns too sharply at node " + network.vertex(path.vertex(step)).id());
          }
        });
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
