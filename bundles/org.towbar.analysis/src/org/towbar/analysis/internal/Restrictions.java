package org.towbar.analysis.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.towbar.analysis.Cause;
import org.towbar.analysis.Reason;
import org.towbar.analysis.internal.Timetable.Holding;
import org.towbar.model.FlightType;
import org.towbar.model.Plan;
import org.towbar.model.PlannedFlight;
import org.towbar.model.Rule;
import org.towbar.model.Settings;
import org.towbar.model.SizeClass;
import org.towbar.model.TimeSpan;
import org.towbar.solver.StandHandovers;

/** The obstacles that the operating rules make: runways in use, closures and occupied stands. */
final class Restrictions {
  /** Earlier than any time in a plan, yet safe to subtract from. */
  private static final long ALWAYS_MS = Long.MIN_VALUE / 4;

  private final Plan plan;
  private final Settings settings;
  private final Traffic traffic;
  private final boolean runwayOccupancy;
  private final boolean closures;
  private final long takeOffMs;
  private final Map<String, RunwayUse> runways = new HashMap<>();
  private final Optional<StandHandovers> handovers;

  /** {@code uses} holds the take-offs as instants under {@link #TAKE_OFFS}, and the landings. */
  private record RunwayUse(List<Integer> vertices, Timetable uses) {
    static final int TAKE_OFFS = 0;
    static final int LANDINGS = 1;
  }

  Restrictions(Plan plan, Traffic traffic) {
    this.plan = plan;
    this.traffic = traffic;
    settings = plan.settings();
    runwayOccupancy = settings.follows(Rule.RUNWAY_OCCUPANCY);
    closures = settings.follows(Rule.CLOSURES);
    takeOffMs = settings.ms(Settings.TAKE_OFF_OCCUPANCY);
    handovers =
        settings.follows(Rule.STAND_OCCUPANCY)
            ? Optional.of(StandHandovers.of(plan))
            : Optional.empty();
    for (int vertex = 0; vertex < plan.network().vertices().size(); vertex++) {
      for (String name : plan.network().vertex(vertex).runways()) {
        runway(name).vertices().add(vertex);
      }
    }
    long landingMs = settings.ms(Settings.LANDING_OCCUPANCY);
    for (int index = 0; index < plan.flights().size(); index++) {
      PlannedFlight flight = plan.flights().get(index);
      long endMs = flight.trajectory().endMs();
      if (takesOff(flight)) {
        runway(flight.runway())
            .uses()
            .add(RunwayUse.TAKE_OFFS, new Holding(index, 0, endMs, endMs + 1));
      } else if (flight.type() == FlightType.ARRIVAL && landingMs > 0) {
        runway(flight.runway())
            .uses()
            .add(
                RunwayUse.LANDINGS,
                new Holding(index, 0, flight.readyMs() - landingMs, flight.readyMs()));
      }
    }
  }

  private static boolean takesOff(PlannedFlight flight) {
    return flight.type() == FlightType.DEPARTURE && !flight.runway().isEmpty();
  }

  private RunwayUse runway(String name) {
    return runways.computeIfAbsent(name, key -> new RunwayUse(new ArrayList<>(), new Timetable(2)));
  }

  /** What forbids being on a link. */
  void find(Leg leg, List<Obstacle> into) {
    PlannedFlight flight = plan.flights().get(leg.flight());
    if (runwayOccupancy) {
      boolean vacating =
          flight.type() == FlightType.ARRIVAL && leg.fromVertex() == flight.trajectory().origin();
      for (int vertex : List.of(leg.fromVertex(), leg.toVertex())) {
        for (String name : plan.network().vertex(vertex).runways()) {
          takeOffs(runway(name), leg, into);
          if (!vacating || !name.equals(flight.runway())) {
            landings(runway(name), leg, into);
          }
        }
      }
    }
    if (closures) {
      for (TimeSpan closure : plan.network().link(leg.link()).closures()) {
        leg.blockedBy(Reason.CLOSURE, Cause.NOBODY, closure.fromMs(), closure.untilMs(), into);
      }
    }
    if (handovers.isPresent() && leg.toVertex() == flight.trajectory().destination()) {
      handovers
          .get()
          .mustLeaveBefore(leg.flight())
          .ifPresent(
              leaver ->
                  leg.blockedBy(
                      Reason.STAND_OCCUPIED,
                      leaver,
                      ALWAYS_MS,
                      plan.flights().get(leaver).trajectory().timeMs(1),
                      into));
    }
  }

  /** What forbids taking off, at the instant that ends a run. */
  void findAtEnd(Leg end, List<Obstacle> into) {
    PlannedFlight flight = plan.flights().get(end.flight());
    if (!takesOff(flight)) {
      return;
    }
    RunwayUse runway = runway(flight.runway());
    if (settings.follows(Rule.WAKE_SEPARATION)) {
      separation(runway, flight.aircraftType().size(), end, into);
    }
    if (runwayOccupancy && takeOffMs > 0) {
      Leg takeOff = end.lasting(takeOffMs);
      takeOffs(runway, takeOff, into);
      landings(runway, takeOff, into);
      runway.vertices().forEach(vertex -> traffic.onRunway(vertex, takeOff, into));
    }
  }

  private void separation(RunwayUse runway, SizeClass size, Leg end, List<Obstacle> into) {
    long widestMs =
        Math.max(
            settings.separationMs(SizeClass.SUPER, SizeClass.LIGHT),
            settings.separationMs(SizeClass.HEAVY, SizeClass.LIGHT));
    runway
        .uses()
        .during(
            RunwayUse.TAKE_OFFS,
            end.earliestMs() - widestMs,
            end.latestMs() + widestMs,
            other -> {
              SizeClass otherSize = plan.flights().get(other.flight()).aircraftType().size();
              end.blockedBy(
                  Reason.WAKE_SEPARATION,
                  other.flight(),
                  other.fromMs() - settings.separationMs(size, otherSize) + 1,
                  other.fromMs() + settings.separationMs(otherSize, size),
                  into);
            });
  }

  private void takeOffs(RunwayUse runway, Leg leg, List<Obstacle> into) {
    runway
        .uses()
        .during(
            RunwayUse.TAKE_OFFS,
            leg.earliestMs() - takeOffMs,
            leg.latestMs(),
            other ->
                leg.blockedBy(
                    Reason.TAKE_OFF,
                    other.flight(),
                    other.fromMs(),
                    other.fromMs() + takeOffMs,
                    into));
  }

  private static void landings(RunwayUse runway, Leg leg, List<Obstacle> into) {
    runway
        .uses()
        .during(
            RunwayUse.LANDINGS,
            leg.earliestMs(),
            leg.latestMs(),
            other ->
                leg.blockedBy(
                    Reason.LANDING, other.flight(), other.fromMs(), other.untilMs(), into));
  }
}
