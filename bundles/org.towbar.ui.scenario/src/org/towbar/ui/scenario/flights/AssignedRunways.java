package org.towbar.ui.scenario.flights;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.towbar.model.Flight;
import org.towbar.model.Scenario;
import org.towbar.solver.Airfield;
import org.towbar.ui.workspace.JobProgress;
import org.towbar.ui.workspace.Jobs;

/** The runways that flights without one will get, worked out in the background. */
final class AssignedRunways {
  private final Jobs jobs;
  private final Runnable changed;
  private Optional<Scenario> asked = Optional.empty();
  private Optional<JobProgress> running = Optional.empty();
  private Map<String, String> byFlight = Map.of();

  AssignedRunways(Jobs jobs, Runnable changed) {
    this.jobs = jobs;
    this.changed = changed;
  }

  /** Empty if the flight names its runway, or while the answer is not known. */
  String of(Flight flight) {
    return flight.needsRunway() ? byFlight.getOrDefault(flight.id(), "") : "";
  }

  void follow(Scenario scenario) {
    if (asked.filter(last -> last == scenario).isPresent()) {
      return;
    }
    asked = Optional.of(scenario);
    running.ifPresent(JobProgress::cancel);
    byFlight = Map.of();
    if (scenario.flights().stream().anyMatch(Flight::needsRunway)) {
      running =
          Optional.of(
              jobs.startQuietly(
                  "Choosing runways",
                  task -> assign(scenario),
                  found -> {
                    byFlight = found;
                    changed.run();
                  }));
    }
  }

  /** Among several runways the choice depends on the stand, so without one all are named. */
  private static Map<String, String> assign(Scenario scenario) {
    Map<String, String> runways = new HashMap<>();
    for (Flight flight : Airfield.of(scenario).withRunways(scenario.flights())) {
      List<String> inUse = scenario.operations().runwayUse().ends(flight.type(), flight.timeMs());
      runways.put(
          flight.id(),
          FlightField.stand(flight).isOpen() && !inUse.isEmpty()
              ? String.join(" or ", inUse)
              : FlightField.RUNWAY.read(flight, scenario.layout()));
    }
    return runways;
  }
}
