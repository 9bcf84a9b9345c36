package org.towbar.solver;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.towbar.model.Clock;
import org.towbar.model.PlannedFlight;
import org.towbar.model.Warning;
import org.towbar.solver.runway.RunwayFlows;

/** Warns of each landing and take-off that faces the flow which its runways have at the time. */
final class AgainstFlow {
  private AgainstFlow() {}

  static List<Warning> find(Problem problem, List<PlannedFlight> flights) {
    if (!RunwayFlows.mayChange(problem.airfield())) {
      return List.of();
    }
    RunwayFlows flows = RunwayFlows.of(problem);
    List<Integer> inOrder =
        IntStream.range(0, flights.size())
            .filter(index -> !flows.family(flights.get(index).runwayEnd()).isEmpty())
            .boxed()
            .sorted(Comparator.comparingLong(index -> timeMs(flights.get(index))))
            .toList();
    Map<String, Long> running = new HashMap<>();
    List<Warning> warnings = new ArrayList<>();
    for (int index : inOrder) {
      PlannedFlight flight = flights.get(index);
      long flow =
          running.merge(
              flows.family(flight.runwayEnd()), flows.of(problem.tasks().get(index)), Math::max);
      if (flow == RunwayFlows.NONE || !flows.facesFlowAt(flight.runwayEnd(), flow)) {
        warnings.add(
            new Warning(
                Warning.AGAINST_FLOW,
                flight.id(),
                "Flight %s uses runway %s against the flow, at %s"
                    .formatted(
                        flight.id(), flight.runwayEnd(), Clock.hourAndMinute(timeMs(flight)))));
      }
    }
    return warnings;
  }

  private static long timeMs(PlannedFlight flight) {
    return flight.landingMs().orElse(flight.trajectory().endMs());
  }
}
