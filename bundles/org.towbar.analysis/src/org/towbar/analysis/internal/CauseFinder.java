package org.towbar.analysis.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.towbar.analysis.Cause;
import org.towbar.analysis.DelayParts;
import org.towbar.analysis.FlightDelay;
import org.towbar.analysis.Part;
import org.towbar.analysis.internal.Blame.Share;
import org.towbar.model.Leg;
import org.towbar.model.Plan;
import org.towbar.model.PlannedFlight;
import org.towbar.model.Trajectory;
import org.towbar.model.TravelTimes;
import org.towbar.solver.Problem;
import org.towbar.solver.runway.RunwayModel;

/**
 * Finds the cause of each second of delay by asking what the flight would have run into had it not
 * stood still, or had it kept to its shortest path. That needs no help from the solver, and looks
 * as far ahead as the runway, so it also explains a hold on the stand for a queue further on.
 */
public final class CauseFinder {

  /**
   * A longer stop is a hopeless backlog. Only its end is shared out, and the rest goes to the first
   * obstacle there.
   */
  private static final long LONGEST_EXPLAINED_MS = 3 * 3_600_000L;

  private static final long END_OF_LONG_STOP_MS = 10 * 60_000;

  private final Plan plan;

  private final Obstacles obstacles;
  private final Detours detours;
  private final boolean runwayModel;

  public CauseFinder(Plan plan) {
    this.plan = plan;
    runwayModel = RunwayModel.of(plan.settings()).plansMovements();
    Problem problem = Problem.of(plan);
    obstacles = new Obstacles(plan, problem);
    detours = new Detours(plan, problem, obstacles);
  }

  public FlightDelay explain(int index) {
    PlannedFlight flight = plan.flights().get(index);
    DelayParts parts = DelayParts.of(plan, flight);
    List<Cause> causes = new ArrayList<>();
    if (parts.holdMs() > 0 || parts.waitMs() > 0) {
      explainStops(Journey.of(plan, index, flight.trajectory()), causes);
      Causes.dropRegained(causes, Part.WAIT, parts.waitMs());
      Causes.dropRegained(causes, Part.HOLD, parts.holdMs());
    }
    if (parts.detourMs() > 0) {
      causes.addAll(detours.explain(index, parts.detourMs()));
    }
    causes.sort(Comparator.comparingLong(Cause::atMs));
    return new FlightDelay(index, flight, parts, causes);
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
            take(
                obstacles.turnaround(journey.passage(0, 0, fromMs, untilMs)),
                fromMs,
                untilMs,
                shares);
        fromMs =
            take(
                obstacles.slot(journey.passage(0, path.steps(), fromMs, untilMs)),
                fromMs,
                untilMs,
                shares);
        if (path.has(Leg.Kind.LANDING)) {
          fromMs =
              take(
                  obstacles.stand(journey.passage(0, path.steps() - 1, fromMs, untilMs)),
                  fromMs,
                  untilMs,
                  shares);
        }
      } else if (times.restartMs(waitMs, path.link(next - 1)) > 0) {
        // Getting going again is owed to what made it stop.
        long restartMs = times.restartMs(waitMs, path.link(next - 1));
        Causes.append(
            causes,
            Causes.of(
                plan,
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
        Causes.append(
            causes,
            Causes.of(
                plan,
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
          journey.passage(next, journey.route().steps(), fromMs, untilMs), journey.route(), runway);
      if (next == 0) {
        obstacles.landing(journey.passage(0, 0, fromMs, untilMs), journey.route(), runway);
      }
    }
    return Blame.share(fromMs, untilMs, runway, (from, until) -> ahead(journey, next, from, until));
  }

  /** What lies on the rest of its own route, from a step on. */
  private List<Obstacle> ahead(Journey journey, int first, long fromMs, long untilMs) {
    List<Obstacle> found = new ArrayList<>();
    for (int step = first; step < journey.route().steps(); step++) {
      obstacles.onStep(journey.passage(first, step, fromMs, untilMs), journey.route(), step, found);
      if (step == first
          && found.stream()
              .anyMatch(obstacle -> obstacle.covers(fromMs) && obstacle.untilMs() == untilMs)) {
        return found;
      }
    }
    obstacles.atEnd(
        journey.passage(first, journey.route().steps(), fromMs, untilMs), journey.route(), found);
    return found;
  }
}
