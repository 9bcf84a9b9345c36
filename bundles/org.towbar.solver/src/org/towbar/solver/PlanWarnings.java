package org.towbar.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.towbar.model.Clock;
import org.towbar.model.Figures;
import org.towbar.model.FlightType;
import org.towbar.model.Leg;
import org.towbar.model.PlannedFlight;
import org.towbar.model.Rule;
import org.towbar.model.RunwaySettings;
import org.towbar.model.Settings;
import org.towbar.model.Trajectory;
import org.towbar.model.Warning;
import org.towbar.solver.runway.RunwayFlows;
import org.towbar.solver.runway.Separations;

/** Finds what is legal in a plan but must be pointed out. */
final class PlanWarnings {
  private static final long LONGEST_AIRBORNE_MINUTES = 30;

  private PlanWarnings() {}

  static List<Warning> find(Problem problem, List<PlannedFlight> flights) {
    List<Warning> warnings = new ArrayList<>();
    StandHandovers handovers = StandHandovers.of(problem);
    boolean standsKept = problem.settings().follows(Rule.STAND_OCCUPANCY);
    long capMs = problem.settings().ms(Settings.MAX_DELAY);
    for (int index = 0; index < flights.size(); index++) {
      PlannedFlight flight = flights.get(index);
      Trajectory path = flight.trajectory();
      Task task = problem.tasks().get(index);
      long heldMs = path.startMs() - problem.earliestStartMs(task);
      if (task.choosesRunwayPlace() && task.lands() && problem.course(task).best().backtracks()) {
        warnings.add(
            warning(
                Warning.BACKTRACK,
                flight,
                "must turn round on runway "
                    + task.runwayEnd()
                    + ", which has no exit ahead that leads to its stand"));
      }
      missedSlot(problem.settings(), flight).ifPresent(warnings::add);
      if (flight.type() == FlightType.ARRIVAL && !path.has(Leg.Kind.LANDING) && heldMs > 0) {
        warnings.add(
            warning(
                Warning.HELD_ON_RUNWAY, flight, "cannot leave the runway for " + seconds(heldMs)));
      }
      OptionalInt occupant = handovers.stillParked(index);
      for (int leaver : standsKept ? List.<Integer>of() : handovers.allMustLeaveBefore(index)) {
        if (flights.get(leaver).trajectory().timeMs(1) > path.timeMs(path.steps() - 1)) {
          occupant = OptionalInt.of(leaver);
        }
      }
      if (occupant.isPresent()) {
        warnings.add(
            warning(
                Warning.STAND_OCCUPIED,
                flight,
                "reaches stand "
                    + problem.network().vertex(path.destination()).label()
                    + " while flight "
                    + flights.get(occupant.getAsInt()).id()
                    + " is still on it"));
      }
      if (capMs > 0 && flight.delayMs() > capMs) {
        warnings.add(
            warning(
                Warning.DELAY_CAP_EXCEEDED,
                flight,
                "is delayed "
                    + seconds(flight.delayMs())
                    + ", above the cap of "
                    + seconds(capMs)));
      }
    }
    for (int index :
        RunwayFlows.of(problem)
            .against(problem.tasks(), flights.stream().map(PlannedFlight::trajectory).toList())) {
      PlannedFlight flight = flights.get(index);
      long ms = Separations.timeMs(problem.tasks().get(index), flight.trajectory());
      warnings.add(
          warning(
              Warning.AGAINST_FLOW,
              flight,
              "uses runway "
                  + flight.runwayEnd()
                  + " against the flow, at "
                  + Clock.hourAndMinute(ms)));
    }
    overloaded(flights).ifPresent(warning -> warnings.add(0, warning));
    return warnings;
  }

  /** Real arrivals would be held at their origin, or diverted. */
  private static Optional<Warning> overloaded(List<PlannedFlight> flights) {
    long count =
        flights.stream()
            .filter(
                flight ->
                    flight.landingMs().orElse(flight.dueMs()) - flight.dueMs()
                        > LONGEST_AIRBORNE_MINUTES * 60_000)
            .count();
    return count == 0
        ? Optional.empty()
        : Optional.of(
            new Warning(
                Warning.OVERLOADED,
                "",
                "The runways or stands cannot take this traffic: "
                    + Figures.count(count, "arrival")
                    + " would wait in the air for over "
                    + LONGEST_AIRBORNE_MINUTES
                    + " minutes"));
  }

  private static Optional<Warning> missedSlot(Settings settings, PlannedFlight flight) {
    Long slotMs = flight.details().slotMs();
    if (slotMs == null || flight.type() != FlightType.DEPARTURE || !settings.follows(Rule.SLOTS)) {
      return Optional.empty();
    }
    long lateMs = flight.trajectory().endMs() - slotMs - settings.ms(RunwaySettings.SLOT_LATE);
    return lateMs <= 0
        ? Optional.empty()
        : Optional.of(
            warning(
                Warning.SLOT_MISSED,
                flight,
                "misses its slot of " + Clock.hourAndMinute(slotMs) + " by " + seconds(lateMs)));
  }

  private static Warning warning(String code, PlannedFlight flight, String what) {
    return new Warning(code, flight.id(), "Flight " + flight.id() + " " + what);
  }

  private static String seconds(long ms) {
    return (ms + 999) / 1000 + " s";
  }
}
