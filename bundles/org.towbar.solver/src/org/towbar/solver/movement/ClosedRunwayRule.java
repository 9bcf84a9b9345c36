package org.towbar.solver.movement;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import org.towbar.model.Rule;
import org.towbar.model.Runway;
import org.towbar.solver.Airfield;
import org.towbar.solver.Task;
import org.towbar.solver.runway.RunwayClosures;

/** {@link Rule#RUNWAY_CLOSURES}: no landing or take-off overlaps a timed closure of its runway. */
final class ClosedRunwayRule implements OccupancyRule {
  private final RunwayClosures closures;
  private final Map<String, Integer> resourceByRunway = new HashMap<>();

  ClosedRunwayRule(Airfield airfield, Numbering numbering) {
    closures = RunwayClosures.of(airfield.layout(), airfield.settings());
    for (Runway runway : airfield.layout().places().runways()) {
      if (!closures.timed(runway.name()).isEmpty()) {
        resourceByRunway.put(runway.name(), numbering.reserve(Resource.CLOSURE, 1));
      }
    }
  }

  @Override
  public void needs(int link, double lengthMetres, IntConsumer resources) {
    // A closed runway may still be crossed.
  }

  @Override
  public void needs(Task task, Phase onRunway, Claim.Sink needs) {
    Integer resource = resourceByRunway.get(task.runway());
    if (resource != null) {
      needs.add(
          resource,
          onRunway.fromMs(),
          Math.max(onRunway.untilMs(), onRunway.fromMs() + 1),
          onRunway.fromStep());
    }
  }

  @Override
  public void claimInAdvance(List<Task> tasks, Claim.FixedSink claims) {
    resourceByRunway.forEach(
        (runway, resource) -> ClosureRule.claim(resource, closures.timed(runway), tasks, claims));
  }
}
