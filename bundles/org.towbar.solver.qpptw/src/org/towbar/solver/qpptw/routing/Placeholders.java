package org.towbar.solver.qpptw.routing;

import java.util.ArrayList;
import java.util.List;
import org.towbar.model.Trajectory;
import org.towbar.solver.Problem;
import org.towbar.solver.Task;
import org.towbar.solver.movement.Claim;
import org.towbar.solver.movement.Occupancy;
import org.towbar.solver.movement.Resource;
import org.towbar.solver.runway.RunwayTime;

/**
 * Keeps room among the {@link Bookings} for a flight that is not yet booked, while another is
 * routed. Not thread-safe.
 */
final class Placeholders {
  private final Problem problem;
  private final Occupancy occupancy;
  private final Timeline[] timelines;

  Placeholders(Problem problem, Occupancy occupancy, Timeline[] timelines) {
    this.problem = problem;
    this.occupancy = occupancy;
    this.timelines = timelines;
  }

  /**
   * Keeps taxiing aircraft off a runway for a movement that is not yet booked, and returns what
   * undoes that.
   */
  Runnable keepClear(RunwayTime time) {
    Task task = problem.tasks().get(time.task());
    long rollMs = task.lands() ? time.movement().occupation().afterMs() : 0;
    long endMs = time.ms() + rollMs;
    return keep(
        (task.lands() ? occupancy.landingNeeds(task, rollMs) : occupancy.takeOffNeeds(task))
            .stream()
                .filter(need -> occupancy.kind(need.resource()) == Resource.RUNWAY)
                .map(
                    need ->
                        new Claim(need.resource(), endMs + need.fromMs(), endMs + need.untilMs()))
                .toList());
  }

  /** The same for the taxiways of a route, as far as they are free. */
  Runnable keepClear(Task task, Trajectory route) {
    List<Claim> claims = new ArrayList<>();
    occupancy.claims(
        task,
        route,
        (resource, fromMs, untilMs, step) -> {
          if (step < route.steps() && !problem.network().isInStrip(route.link(step))) {
            claims.add(new Claim(resource, fromMs, untilMs));
          }
        });
    return keep(
        claims.stream()
            .filter(claim -> occupancy.kind(claim.resource()) != Resource.RUNWAY_TRAFFIC)
            .toList());
  }

  private Runnable keep(List<Claim> claims) {
    List<Claim> kept = new ArrayList<>();
    for (Claim claim : claims) {
      if (timelines[claim.resource()].isFree(claim.fromMs(), claim.untilMs())) {
        timelines[claim.resource()].add(claim.fromMs(), claim.untilMs(), Timeline.NOBODY);
        kept.add(claim);
      }
    }
    return () -> kept.forEach(claim -> timelines[claim.resource()].remove(claim.fromMs()));
  }
}
