package org.towbar.analysis.internal;

import java.util.List;
import org.towbar.analysis.Reason;
import org.towbar.analysis.internal.Timetable.Holding;
import org.towbar.model.Blocking;
import org.towbar.model.Plan;
import org.towbar.model.PlannedFlight;
import org.towbar.model.Pushback;
import org.towbar.model.Rule;
import org.towbar.model.Trajectory;

/** The obstacles that other taxiing and pushing aircraft make, under the plan's blocking rule. */
final class Traffic {
  private final Plan plan;
  private final boolean holdsBothEnds;
  private final boolean clearance;
  private final Timetable vertices;
  private final Timetable links;

  Traffic(Plan plan) {
    this.plan = plan;
    holdsBothEnds = plan.blocking() == Blocking.EDGES;
    clearance = plan.settings().follows(Rule.CLEARANCE);
    vertices = new Timetable(plan.network().vertices().size());
    links = new Timetable(plan.network().links().size());
    for (int flight = 0; flight < plan.flights().size(); flight++) {
      enter(flight, plan.flights().get(flight).trajectory());
    }
  }

  private void enter(int flight, Trajectory path) {
    if (holdsBothEnds) {
      vertices.add(path.origin(), new Holding(flight, 0, path.startMs(), path.timeMs(1)));
    }
    for (int step = 0; step < path.steps(); step++) {
      Holding onLink = new Holding(flight, step, path.timeMs(step), path.timeMs(step + 1));
      if (clearance || !holdsBothEnds) {
        links.add(path.link(step), onLink);
      }
      vertices.add(
          path.vertex(step + 1),
          holdsBothEnds && step + 1 < path.steps()
              ? new Holding(flight, step, path.timeMs(step), path.timeMs(step + 2))
              : onLink);
    }
  }

  void find(Leg leg, List<Obstacle> into) {
    find(vertices, leg.toVertex(), Reason.TRAFFIC, leg, into);
    if (holdsBothEnds) {
      find(vertices, leg.fromVertex(), Reason.TRAFFIC, leg, into);
    } else {
      find(links, leg.link(), Reason.TRAFFIC, leg, into);
    }
    if (clearance) {
      for (int near : plan.network().link(leg.link()).near()) {
        find(links, near, Reason.CLEARANCE, leg, into);
      }
    }
  }

  /** Notes the aircraft that are at a runway's vertex during a take-off. */
  void onRunway(int vertex, Leg takeOff, List<Obstacle> into) {
    find(vertices, vertex, Reason.ON_RUNWAY, takeOff, into);
  }

  private void find(Timetable table, int thing, Reason reason, Leg leg, List<Obstacle> into) {
    table.during(
        thing,
        leg.earliestMs(),
        leg.latestMs(),
        held -> {
          long pushedMs = pushedMs(held);
          if (pushedMs > held.fromMs()) {
            leg.blockedBy(Reason.PUSHBACK, held.flight(), held.fromMs(), pushedMs, into);
          }
          if (pushedMs < held.untilMs()) {
            // A hold's own length would hide the pushback behind the taxiing that follows it.
            Leg after = pushedMs > held.fromMs() ? leg.lasting(1) : leg;
            after.blockedBy(reason, held.flight(), pushedMs, held.untilMs(), into);
          }
        });
  }

  /**
   * Until when a holding is a pushback's doing. Moving off afterwards is part of the pushback, but
   * standing there for longer because of others is not.
   */
  private long pushedMs(Holding held) {
    PlannedFlight other = plan.flights().get(held.flight());
    if (held.step() > 0 || other.pushbackMs() == 0 || plan.pushback() != Pushback.BLOCKING) {
      return held.fromMs();
    }
    Trajectory path = other.trajectory();
    long ms = path.startMs();
    for (int step = 0; ms < held.untilMs() && ms == path.timeMs(step); step++) {
      ms += plan.leastMs(other, step);
    }
    return ms;
  }
}
