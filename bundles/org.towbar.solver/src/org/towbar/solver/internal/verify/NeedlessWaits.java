package org.towbar.solver.internal.verify;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.towbar.model.FlightType;
import org.towbar.model.Plan;
import org.towbar.model.PlannedFlight;
import org.towbar.model.Rule;
import org.towbar.model.Trajectory;
import org.towbar.solver.StandHandovers;

/**
 * Checks the two rules that say where to wait. Whether some other plan would do better cannot be
 * told from one plan, so each check asks whether the flight alone could have, with all others as
 * they are.
 */
final class NeedlessWaits {
  private final Plan plan;
  private final Faults faults;
  private final Surroundings surroundings;

  /** Takes the faults found. */
  interface Faults {
    void add(Rule rule, PlannedFlight flight, String what);
  }

  NeedlessWaits(Plan plan, Faults faults) {
    this.plan = plan;
    this.faults = faults;
    surroundings = new Surroundings(plan);
  }

  /** A departure that waits on its way could not have left later and taxied without a stop. */
  void standHolding() {
    Map<Integer, Long> standWantedMs = standWantedMs();
    for (int index = 0; index < plan.flights().size(); index++) {
      PlannedFlight flight = plan.flights().get(index);
      Trajectory path = flight.trajectory();
      if (flight.type() != FlightType.DEPARTURE) {
        continue;
      }
      long[] nonStop = new long[path.steps() + 1];
      nonStop[path.steps()] = path.endMs();
      for (int step = path.steps() - 1; step >= 0; step--) {
        nonStop[step] = nonStop[step + 1] - plan.leastMs(flight, step);
      }
      if (nonStop[0] > path.startMs()
          && nonStop[1] <= standWantedMs.getOrDefault(index, Long.MAX_VALUE)
          && IntStream.range(0, path.steps())
              .allMatch(
                  step -> surroundings.isFree(flight, step, nonStop[step], nonStop[step + 1]))) {
        faults.add(Rule.STAND_HOLDING, flight, "queues when it could have waited on its stand");
      }
    }
  }

  /** For each flight that an arrival waits for, when the first such arrival enters the stand. */
  private Map<Integer, Long> standWantedMs() {
    Map<Integer, Long> wantedMs = new HashMap<>();
    StandHandovers handovers = StandHandovers.of(plan);
    for (int index = 0;
        plan.settings().follows(Rule.STAND_OCCUPANCY) && index < plan.flights().size();
        index++) {
      Trajectory path = plan.flights().get(index).trajectory();
      handovers
          .mustLeaveBefore(index)
          .ifPresent(leaver -> wantedMs.merge(leaver, path.timeMs(path.steps() - 1), Math::min));
    }
    return wantedMs;
  }

  /** An arrival that is held on the runway could not have waited on its first link instead. */
  void vacateRunway() {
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
