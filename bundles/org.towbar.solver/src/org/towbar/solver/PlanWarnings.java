package org.towbar.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.towbar.model.FlightType;
import org.towbar.model.PlannedFlight;
import org.towbar.model.Settings;
import org.towbar.model.Trajectory;
import org.towbar.model.Warning;

/** Finds what is legal in a plan but must be pointed out. */
final class PlanWarnings {
  private PlanWarnings() {}

  static List<Warning> find(Problem problem, List<PlannedFlight> flights) {
    List<Warning> warnings = new ArrayList<>();
    StandHandovers handovers = StandHandovers.of(problem);
    long capMs = problem.settings().ms(Settings.MAX_DELAY);
    for (int index = 0; index < flights.size(); index++) {
      PlannedFlight flight = flights.get(index);
      Trajectory path = flight.trajectory();
      long heldMs = path.startMs() - problem.earliestStartMs(problem.tasks().get(index));
      if (flight.type() == FlightType.ARRIVAL && heldMs > 0) {
        warnings.add(
            warning(
                Warning.HELD_ON_RUNWAY, flight, "cannot leave the runway for " + seconds(heldMs)));
      }
      OptionalInt occupant = handovers.stillParked(index);
      OptionalInt leaver = handovers.mustLeaveBefore(index);
      if (leaver.isPresent()
          && flights.get(leaver.getAsInt()).trajectory().timeMs(1)
              > path.timeMs(path.steps() - 1)) {
        occupant = leaver;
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
    return warnings;
  }

  private static Warning warning(String code, PlannedFlight flight, String what) {
    return new Warning(code, flight.id(), "Flight " + flight.id() + " " + what);
  }

  private static String seconds(long ms) {
    return (ms + 999) / 1000 + " s";
  }
}
