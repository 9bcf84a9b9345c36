package org.towbar.analysis.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.towbar.analysis.Cause;
import org.towbar.analysis.DelayParts;
import org.towbar.analysis.FlightDelay;
import org.towbar.analysis.Movements;
import org.towbar.analysis.Part;
import org.towbar.analysis.Reason;
import org.towbar.analysis.internal.Blame.Share;
import org.towbar.model.Plan;
import org.towbar.model.PlannedFlight;
import org.towbar.model.Rule;
import org.towbar.model.Trajectory;
import org.towbar.model.TravelTimes;
import org.towbar.solver.Course;
import org.towbar.solver.Opening;
import org.towbar.solver.Problem;

/**
 * Finds the cause of each second of delay by asking what the flight would have run into had it not
 * stood still, or had it kept to its shortest path. That needs no help from the solver, and looks
 * as far ahead as the runway, so it also explains a hold on the stand for a queue further on.
 */
public final class CauseFinder {
  private static final Set<Reason> TAXIING = Set.of(Reason.TRAFFIC, Reason.UNABLE_TO_PUSH);

  /**
   * A longer stop is a hopeless backlog. Only its end is shared out, and the rest goes to the first
   * obstacle there.
   */
  private static final long LONGEST_EXPLAINED_MS = 3 * 3_600_000L;

  private static final long END_OF_LONG_STOP_MS = 10 * 60_000;

  private final Plan plan;
  private final Problem problem;
  private final Obstacles obstacles;
  private final boolean runwayModel;

  public CauseFinder(Plan plan) {
    this.plan = plan;
    runwayModel = plan.settings().follows(Rule.RUNWAY_MODEL);
    problem = Problem.of(plan);
    obstacles = new Obstacles(plan, problem);
  }

  public FlightDelay explain(int index) {
    PlannedFlight flight = plan.flights().get(index);
    DelayParts parts = DelayParts.of(plan, flight);
    List<Cause> causes = new ArrayList<>();
    if (parts.holdMs() > 0 || parts.waitMs() > 0) {
      explainStops(
          new Journey(index, flight.trajectory(), stepsMs(flight, flight.trajectory())), causes);
      dropRegained(causes, Part.WAIT, parts.waitMs());
      dropRegained(causes, Part.HOLD, parts.holdMs());
    }
    if (parts.detourMs() > 0) {
      explainDetours(index, flight, parts.detourMs(), causes);
    }
    causes.sort(Comparator.comparingLong(Cause::atMs));
    return new FlightDelay(index, flight, parts, causes);
  }

  /** A flight on a route, its own or one that it might have taken, with each step's least time. */
  private record Journey(int flight, Trajectory route, long[] stepsMs) {

    /** A step of a run from an earlier one. The step after the last is the instant of arriving. */
    Leg leg(int first, int step, long fromMs, long untilMs) {
      long offsetMs = 0;
      for (int before = first; before < step; before++) {
        offsetMs += stepsMs[before];
      }
      boolean end = step == route.steps();
      return new Leg(
          flight,
          step - first,
          route.link(end ? step - 1 : step),
          offsetMs,
          end ? 1 : stepsMs[step],
          fromMs,
          untilMs);
    }
  }

  private long[] stepsMs(PlannedFlight flight, Trajectory route) {
    return plan.travelTimes(flight).stepsMs(route, flight.pushbackMs());
  }

  private void explainStops(Journey journey, List<Cause> causes) {
    PlannedFlight flight = plan.flights().get(journey.flight());
    Trajectory path = journey.route();
    TravelTimes times = plan.travelTimes(flight);
    long waitMs = 0;
    Obstacle last = null;
    for (int next = 0; next <= path.steps(); next++) {
      long fromMs =
          next == 0
              ? plan.earliestStartMs(flight)
              : path.timeMs(next - 1) + journey.stepsMs()[next - 1];
      long untilMs = path.timeMs(next);
      List<Share> shares = new ArrayList<>();
      if (next == 0) {
        // Until its aircraft is there, its slot near and its stand free, nothing else is to blame.
        fromMs =
            take(obstacles.turnaround(journey.leg(0, 0, fromMs, untilMs)), fromMs, untilMs, shares);
        fromMs =
            take(
                obstacles.slot(journey.leg(0, path.steps(), fromMs, untilMs)),
                fromMs,
                untilMs,
                shares);
        if (path.rollMs() > 0) {
          fromMs =
              take(
                  obstacles.stand(journey.leg(0, path.steps() - 1, fromMs, untilMs)),
                  fromMs,
                  untilMs,
                  shares);
        }
      } else if (times.restartMs(waitMs, path.link(next - 1)) > 0) {
        // Getting going again is owed to what made it stop.
        long restartMs = times.restartMs(waitMs, path.link(next - 1));
        append(
            causes,
            cause(
                journey.flight(),
                Part.WAIT,
                path.timeMs(next - 1),
                restartMs,
                path.link(next - 2),
                last));
        fromMs += restartMs;
      }
      waitMs = next == 0 ? 0 : untilMs - fromMs;
      if (untilMs > fromMs) {
        shares.addAll(blame(journey, next, fromMs, untilMs));
      }
      for (Share share : shares) {
        last = share.obstacle();
        append(
            causes,
            cause(
                journey.flight(),
                next == 0 ? Part.HOLD : Part.WAIT,
                share.fromMs(),
                share.untilMs() - share.fromMs(),
                path.link(Math.max(0, next - 1)),
                last));
      }
    }
  }

  /**
   * Gives an obstacle the start of a span, as far as it reaches, and returns where the rest starts.
   */
  private static long take(
      Optional<Obstacle> obstacle, long fromMs, long untilMs, List<Share> shares) {
    long restMs = Math.min(untilMs, obstacle.map(Obstacle::untilMs).orElse(fromMs));
    if (restMs <= fromMs) {
      return fromMs;
    }
    shares.add(new Share(fromMs, restMs, obstacle.orElseThrow()));
    return restMs;
  }

  /** Shares out a time of standing still before a step. */
  private List<Share> blame(Journey journey, int next, long fromMs, long untilMs) {
    if (untilMs - fromMs > LONGEST_EXPLAINED_MS) {
      List<Share> shares =
          new ArrayList<>(blame(journey, next, untilMs - END_OF_LONG_STOP_MS, untilMs));
      shares.set(0, new Share(fromMs, shares.get(0).untilMs(), shares.get(0).obstacle()));
      return shares;
    }
    List<Obstacle> runway = new ArrayList<>();
    if (runwayModel) {
      obstacles.atEnd(
          journey.leg(next, journey.route().steps(), fromMs, untilMs), journey.route(), runway);
      if (next == 0) {
        obstacles.landing(journey.leg(0, 0, fromMs, untilMs), journey.route(), runway);
      }
    }
    return Blame.share(fromMs, untilMs, runway, (from, until) -> ahead(journey, next, from, until));
  }

  /** A flight may win time back by a short cut. Its last stops then cost it nothing. */
  private static void dropRegained(List<Cause> causes, Part part, long lostMs) {
    long regainedMs =
        causes.stream().filter(cause -> cause.part() == part).mapToLong(Cause::ms).sum() - lostMs;
    for (int i = causes.size() - 1; regainedMs > 0; i--) {
      Cause cause = causes.get(i);
      if (cause.part() == part) {
        causes.remove(i);
        if (cause.ms() > regainedMs) {
          causes.add(
              i,
              new Cause(
                  cause.flight(),
                  part,
                  cause.reason(),
                  cause.atMs(),
                  cause.ms() - regainedMs,
                  cause.link(),
                  cause.blockedLink(),
                  cause.blocker(),
                  cause.clearedMs()));
        }
        regainedMs -= cause.ms();
      }
    }
  }

  /** What lies on the rest of its own route, from a step on. */
  private List<Obstacle> ahead(Journey journey, int first, long fromMs, long untilMs) {
    List<Obstacle> found = new ArrayList<>();
    for (int step = first; step < journey.route().steps(); step++) {
      obstacles.onStep(journey.leg(first, step, fromMs, untilMs), journey.route(), step, found);
      if (step == first
          && found.stream()
              .anyMatch(obstacle -> obstacle.covers(fromMs) && obstacle.untilMs() == untilMs)) {
        return found;
      }
    }
    obstacles.atEnd(
        journey.leg(first, journey.route().steps(), fromMs, untilMs), journey.route(), found);
    return found;
  }

  /**
   * Each choice of another opening or another turn adds a known time, and has a cause of its own.
   */
  private void explainDetours(int index, PlannedFlight flight, long detourMs, List<Cause> causes) {
    Trajectory path = flight.trajectory();
    Optional<Course> known = problem.courseOf(problem.tasks().get(index), path);
    long leftMs = detourMs;
    if (known.isPresent()) {
      Course course = known.get();
      Opening taken =
          course.openings().stream()
              .filter(opening -> opening.begins(path))
              .findFirst()
              .orElseThrow();
      long[] stepsMs = stepsMs(flight, path);
      for (int step = 0;
          step < path.steps() && leftMs > 0;
          step = Math.max(step + 1, taken.path().steps())) {
        long longerMs =
            step == 0
                ? course.unimpededMs(taken) - course.unimpededMs(course.best())
                : stepsMs[step] + toGoMs(course, path, step) - toGoMs(course, path, step - 1);
        long lostMs = Math.min(leftMs, longerMs);
        if (lostMs > 0) {
          Trajectory best =
              step == 0
                  ? course.unimpeded(course.best(), path.startMs() - course.leadMs(path))
                  : course.unimpededAfter(path, step, 0);
          Obstacle obstacle =
              worstOn(
                  new Journey(index, best, stepsMs(flight, best)),
                  step,
                  step == 0 ? best.startMs() : path.timeMs(step));
          causes.add(
              cause(index, Part.DETOUR, path.timeMs(step), lostMs, path.link(step), obstacle));
          leftMs -= lostMs;
        }
      }
    }
    if (leftMs > 0) {
      causes.add(cause(index, Part.DETOUR, path.startMs(), leftMs, path.link(0), null));
    }
  }

  private static long toGoMs(Course course, Trajectory path, int afterStep) {
    return course.distances().afterArc(course.graph().arc(path, afterStep));
  }

  /** What would have kept it longest from a route, had it gone on by that from a step. */
  private @Nullable Obstacle worstOn(Journey journey, int first, long atMs) {
    List<Obstacle> found = new ArrayList<>();
    for (int step = first; step < journey.route().steps(); step++) {
      obstacles.onStep(journey.leg(first, step, atMs, atMs + 1), journey.route(), step, found);
    }
    // A queue at the end would be the same by any path, so it is blamed last.
    if (found.isEmpty()) {
      obstacles.atEnd(
          journey.leg(first, journey.route().steps(), atMs, atMs + 1), journey.route(), found);
    }
    return found.isEmpty()
        ? null
        : Collections.max(found, Comparator.comparingLong(Obstacle::untilMs));
  }

  private Cause cause(
      int index, Part part, long atMs, long ms, int link, @Nullable Obstacle obstacle) {
    PlannedFlight flight = plan.flights().get(index);
    // A hold comes before the pushback or the landing.
    long startMs = part == Part.HOLD ? atMs - plan.earliestStartMs(flight) + flight.dueMs() : atMs;
    if (obstacle == null) {
      return new Cause(index, part, Reason.UNFORCED, startMs, ms, link, link, Cause.NOBODY, atMs);
    }
    return new Cause(
        index,
        part,
        part == Part.HOLD ? reasonToHold(flight, obstacle) : obstacle.reason(),
        startMs,
        ms,
        link,
        obstacle.leg().link(),
        obstacle.blocker(),
        obstacle.clearedMs());
  }

  private Reason reasonToHold(PlannedFlight flight, Obstacle obstacle) {
    if (flight.landingMs().isPresent()
        && obstacle.reason() != Reason.STAND_OCCUPIED
        && obstacle.reason() != Reason.CLOSURE) {
      return Reason.AIRBORNE;
    }
    boolean behindIt =
        obstacle.leg().rank() < flight.trajectory().pushbackSteps()
            && flight.pushbackMs() > 0
            && Movements.startsOnStand(plan, flight);
    return behindIt && obstacle.reason() == Reason.TRAFFIC
        ? Reason.UNABLE_TO_PUSH
        : obstacle.reason();
  }

  /** Joins a cause to the one before if it only continues it. */
  private static void append(List<Cause> causes, Cause cause) {
    if (causes.isEmpty() || !continues(causes.get(causes.size() - 1), cause)) {
      causes.add(cause);
      return;
    }
    Cause last = causes.remove(causes.size() - 1);
    boolean lastTells =
        last.reason() == cause.reason()
            ? last.ms() > cause.ms()
            : last.reason() == Reason.UNABLE_TO_PUSH;
    Cause telling = lastTells ? last : cause;
    causes.add(
        new Cause(
            last.flight(),
            last.part(),
            telling.reason(),
            last.atMs(),
            last.ms() + cause.ms(),
            last.link(),
            telling.blockedLink(),
            last.blocker(),
            telling.clearedMs()));
  }

  /** An aircraft that taxis up to a stand and then past it is one cause, not two. */
  private static boolean continues(Cause last, Cause next) {
    return last.part() == next.part()
        && last.blocker() == next.blocker()
        && last.atMs() + last.ms() == next.atMs()
        && (last.reason() == next.reason()
            || TAXIING.contains(last.reason()) && TAXIING.contains(next.reason()));
  }
}
