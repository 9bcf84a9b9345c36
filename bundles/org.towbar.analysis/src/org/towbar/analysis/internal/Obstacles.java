package org.towbar.analysis.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.towbar.analysis.Cause;
import org.towbar.analysis.Reason;
import org.towbar.analysis.internal.Holdings.Holding;
import org.towbar.model.Leg;
import org.towbar.model.Plan;
import org.towbar.model.PlannedFlight;
import org.towbar.model.Pushback;
import org.towbar.model.Trajectory;
import org.towbar.model.TravelTimes;
import org.towbar.solver.Problem;
import org.towbar.solver.Task;
import org.towbar.solver.movement.Claim;
import org.towbar.solver.movement.Occupancy;
import org.towbar.solver.movement.Precedence;
import org.towbar.solver.movement.Precedences;
import org.towbar.solver.movement.Resource;
import org.towbar.solver.runway.RunwayMovement;
import org.towbar.solver.runway.RunwaySchedule;
import org.towbar.solver.runway.RunwayTime;
import org.towbar.solver.runway.Separations;

/**
 * Finds what a flight would run into on a passage, by the same rules as the search that routes it.
 */
final class Obstacles {

  /** Earlier than any time in a plan, yet safe to subtract from. */
  private static final long ALWAYS_MS = Long.MIN_VALUE / 4;

  private final Plan plan;
  private final Problem problem;
  private final Occupancy occupancy;
  private final Separations separations;
  private final Precedences precedences;
  private final Holdings claims;

  private final RunwaySchedule schedule;

  Obstacles(Plan plan, Problem problem) {
    this.plan = plan;
    this.problem = problem;
    occupancy = new Occupancy(problem.airfield(), plan.blocking());
    separations = new Separations(problem);
    precedences = new Precedences(problem);
    claims = new Holdings(occupancy.resourceCount());
    schedule = new RunwaySchedule(problem, separations);
    occupancy.fixedClaims(
        problem.tasks(),
        (resource, fromMs, untilMs, task) ->
            claims.add(resource, new Holding(task, 0, fromMs, untilMs)));
    for (int index = 0; index < problem.tasks().size(); index++) {
      enter(index, task(index));
    }
    claims.sort();
  }

  private void enter(int index, Task task) {
    occupancy.claims(
        task,
        route(index),
        (resource, fromMs, untilMs, step) ->
            claims.add(resource, new Holding(index, step, fromMs, untilMs)));
    schedule.book(index, task, route(index));
  }

  private Task task(int index) {
    return problem.tasks().get(index);
  }

  private Trajectory route(int index) {
    return plan.flights().get(index).trajectory();
  }

  /** What forbids one step of a route, which need not be the flight's own. */
  void onStep(Passage passage, Trajectory route, int step, List<Obstacle> into) {
    Task task = task(passage.flight());
    for (int resource : occupancy.needs(task, route, step)) {
      find(resource, passage, into);
    }
    if (step == 0) {
      landing(passage, route, into);
    }
    if (step == route.steps() - 1) {
      stand(passage).ifPresent(into::add);
    }
  }

  /** What forbids the landing before a route's first step, if it has one. */
  void landing(Passage first, Trajectory route, List<Obstacle> into) {
    if (route.has(Leg.Kind.LANDING)) {
      onRunway(
          first,
          occupancy.landingNeeds(task(first.flight()), route.rollMs()),
          route,
          -route.rollMs(),
          into);
    }
  }

  /** The last aircraft to keep the flight from its stand, on the last step of a run. */
  Optional<Obstacle> stand(Passage last) {
    List<Obstacle> found = new ArrayList<>(1);
    for (Precedence precedence : precedences.before(last.flight())) {
      if (precedence.kind() == Precedence.Kind.STAND) {
        last.blockedBy(
            Reason.STAND_OCCUPIED,
            precedence.first(),
            ALWAYS_MS,
            precedence.releasedMs(route(precedence.first())),
            found);
      }
    }
    return found.stream().max(Comparator.comparingLong(Obstacle::untilMs));
  }

  /** What forbids taking off, at the instant that ends a run. */
  void atEnd(Passage end, Trajectory route, List<Obstacle> into) {
    Task task = task(end.flight());
    if (task.takesOff()) {
      onRunway(end, occupancy.takeOffNeeds(task), route, 0, into);
    }
    slot(end).ifPresent(into::add);
  }

  /** The wait for the flight's slot, if it has one that is not yet open at the end of the run. */
  Optional<Obstacle> slot(Passage end) {
    List<Obstacle> found = new ArrayList<>(1);
    end.blockedBy(
        Reason.SLOT,
        Cause.NOBODY,
        ALWAYS_MS,
        Separations.afterSlotOpensMs(task(end.flight()), plan.settings(), ALWAYS_MS),
        found);
    return found.stream().findFirst();
  }

  /** The wait for the flight's own aircraft, if that is not ready at the start of the run. */
  Optional<Obstacle> turnaround(Passage first) {
    List<Obstacle> found = new ArrayList<>(1);
    long leadMs = route(first.flight()).leadMs(task(first.flight()).pushbackMs());
    for (Precedence precedence : precedences.before(first.flight())) {
      if (precedence.kind() == Precedence.Kind.TURNAROUND) {
        first.blockedBy(
            Reason.TURNAROUND,
            precedence.first(),
            ALWAYS_MS,
            precedence.releasedMs(route(precedence.first())) + leadMs,
            found);
      }
    }
    return found.stream().findFirst();
  }

  private void onRunway(
      Passage passage, List<Claim> needs, Trajectory route, long movementMs, List<Obstacle> into) {
    Task task = task(passage.flight());
    if (separations.isSeparated(task)) {
      RunwayMovement own = separations.movement(task, route);
      Passage instant = passage.part(movementMs, 1);
      schedule.near(
          own,
          instant.earliestMs(),
          instant.latestMs(),
          other -> {
            long afterMs = separations.ms(other.movement(), own, other.ms());
            if (afterMs > 0) {
              instant.blockedBy(
                  reason(other, own),
                  other.task(),
                  other.ms() - separations.ms(own, other.movement(), other.ms()) + 1,
                  other.ms() + afterMs,
                  into);
            }
          });
      schedule
          .lastOfEarlierFlow(own)
          .filter(last -> last.ms() < Separations.timeMs(task, route(passage.flight())))
          .ifPresent(
              last ->
                  instant.blockedBy(
                      last.movement().lands() ? Reason.LANDING : Reason.TAKE_OFF,
                      last.task(),
                      ALWAYS_MS,
                      last.ms() + separations.reversalMs(),
                      into));
    }
    needs.forEach(
        need ->
            find(
                need.resource(),
                passage.part(need.fromMs(), need.untilMs() - need.fromMs()),
                into));
  }

  private static Reason reason(RunwayTime leader, RunwayMovement own) {
    return leader.movement().lands()
        ? Reason.LANDING
        : own.lands() ? Reason.TAKE_OFF : Reason.WAKE_SEPARATION;
  }

  private void find(int resource, Passage passage, List<Obstacle> into) {
    Resource kind = occupancy.kind(resource);
    claims.during(
        resource,
        passage.earliestMs(),
        passage.latestMs(),
        held -> {
          long pushedMs =
              kind == Resource.TAXIWAY
                      || kind == Resource.CLEARANCE
                      || kind == Resource.RUNWAY_TRAFFIC
                  ? pushedMs(held)
                  : held.fromMs();
          if (pushedMs > held.fromMs()) {
            passage.blockedBy(Reason.PUSHBACK, held.flight(), held.fromMs(), pushedMs, into);
          }
          if (pushedMs < held.untilMs()) {
            // A hold's own length would hide the pushback behind the taxiing that follows it.
            Passage after = pushedMs > held.fromMs() ? passage.part(0, 1) : passage;
            after.blockedBy(reason(kind, held), held.flight(), pushedMs, held.untilMs(), into);
          }
        });
  }

  private Reason reason(Resource kind, Holding held) {
    return switch (kind) {
      case TAXIWAY -> Reason.TRAFFIC;
      case CLEARANCE -> Reason.CLEARANCE;
      case CLOSURE -> Reason.CLOSURE;
      case RUNWAY -> task(held.flight()).takesOff() ? Reason.TAKE_OFF : Reason.LANDING;
      case RUNWAY_TRAFFIC -> Reason.ON_RUNWAY;
      case FIXED_LANDINGS -> Reason.LANDING;
    };
  }

  /**
   * Until when a holding is a pushback's doing. Moving off afterwards is part of the pushback, but
   * standing there for longer because of others is not.
   */
  private long pushedMs(Holding held) {
    PlannedFlight other = plan.flights().get(held.flight());
    Trajectory path = other.trajectory();
    if (held.step() >= path.pushbackSteps()
        || other.pushbackMs() == 0 && path.has(Leg.Kind.MOVE_OFF)
        || plan.pushback() != Pushback.BLOCKING) {
      return held.fromMs();
    }
    TravelTimes times = plan.travelTimes(other);
    long ms = path.startMs();
    for (int step = 0; ms < held.untilMs() && ms == path.timeMs(step); step++) {
      ms += times.stepMs(path, step, other.pushbackMs());
    }
    return ms;
  }
}
