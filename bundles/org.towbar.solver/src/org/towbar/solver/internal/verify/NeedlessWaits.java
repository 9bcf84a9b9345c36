package org.towbar.solver.internal.verify;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.towbar.model.FlightType;
import org.towbar.model.Plan;
import org.towbar.model.PlannedFlight;
import org.towbar.model.Rule;
import org.towbar.model.RunwaySettings;
import org.towbar.model.Trajectory;

/**
 * Checks the two rules that say where to wait. Whether some other plan would do better cannot be
 * told from one plan, so each check asks whether the flight alone could have, with all others as
 * they are.
 */
final class NeedlessWaits {

  /** Under the runway model, a stand is wanted this long before its next aircraft is due on it. */
  private static final long WANTED_AHEAD_MS = 60_000;

  private final Plan plan;
  private final Faults faults;
  private final Surroundings surroundings;

  NeedlessWaits(Plan plan, Surroundings surroundings, Faults faults) {
    this.plan = plan;
    this.faults = faults;
    this.surroundings = surroundings;
  }

  /**
   * A departure that waits on its way could not have left later, and waited only in the queue that
   * the settings keep.
   */
  void standHolding(LeastTimes leastTimes, StandSharing stands) {
    long queueMs = RunwaySettings.queueMs(plan.settings());
    Map<Integer, List<PlannedFlight>> comers =
        plan.flights().stream()
            .collect(Collectors.groupingBy(flight -> flight.trajectory().destination()));
    for (PlannedFlight flight : plan.flights()) {
      Trajectory path = flight.trajectory();
      if (flight.type() != FlightType.DEPARTURE) {
        continue;
      }
      long[] leastMs = leastTimes.of(flight);
      long[] later = new long[path.steps() + 1];
      later[path.steps()] = path.endMs();
      long toQueueMs = queueMs;
      for (int step = path.steps() - 1; step >= 0; step--) {
        later[step] = later[step + 1] - leastMs[step];
        if (!plan.network().isInStrip(path.link(step), flight.aircraftType().lengthMetres())
            && step >= path.pushbackSteps() - 1) {
          later[step] -= toQueueMs;
          toQueueMs = 0;
        }
      }
      if (later[0] > path.startMs()
          && IntStream.range(0, path.steps())
              .allMatch(step -> surroundings.isFree(flight, step, later[step], later[step + 1]))
          && !isWanted(flight, later[1], stands, comers)) {
        faults.add(Rule.STAND_HOLDING, flight, "queues when it could have waited on its stand");
      }
    }
  }

  /**
   * Whether a flight that comes after the departure has left wants its stand, or one beside it, by
   * a time.
   */
  private boolean isWanted(
      PlannedFlight departure,
      long byMs,
      StandSharing stands,
      Map<Integer, List<PlannedFlight>> comers) {
    if (!plan.settings().follows(Rule.STAND_OCCUPANCY)) {
      return false;
    }
    boolean model = Surroundings.schedulesRunways(plan);
    for (int stand : stands.clashingWith(departure)) {
      for (PlannedFlight comer : comers.getOrDefault(stand, List.of())) {
        long entersMs = comer.trajectory().timeMs(comer.trajectory().steps() - 1);
        long wantedMs =
            model
                ? Math.min(entersMs, comer.readyMs() + comer.minimumMs() - WANTED_AHEAD_MS)
                : entersMs;
        if (entersMs >= departure.trajectory().timeMs(1) && wantedMs < byMs) {
          return true;
        }
      }
    }
    return false;
  }

  /**
   * An arrival that is held on the runway could not have waited on its first link instead. The
   * runway model holds none there, and where stops cost time, that wait would be a slower route.
   */
  void vacateRunway() {
    if (Surroundings.schedulesRunways(plan) || plan.settings().follows(Rule.STOPS)) {
      return;
    }
    for (PlannedFlight flight : plan.flights()) {
      long dueMs = plan.earliestStartMs(flight);
      Trajectory path = flight.trajectory();
      if (flight.type() == FlightType.ARRIVAL
          && path.startMs() > dueMs
          && path.steps() > 1
          && surroundings.isFree(flight, 0, dueMs, path.startMs())) {
        faults.add(Rule.VACATE_RUNWAY, flight, "stays on the runway although its exit is free");
      }
    }
  }
}
