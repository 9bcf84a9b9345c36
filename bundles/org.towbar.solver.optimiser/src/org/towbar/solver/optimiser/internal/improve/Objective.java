package org.towbar.solver.optimiser.internal.improve;

import java.util.List;
import java.util.stream.IntStream;
import org.towbar.model.FlightType;
import org.towbar.model.Leg;
import org.towbar.model.Rule;
import org.towbar.model.RunwaySettings;
import org.towbar.model.Settings;
import org.towbar.model.Trajectory;
import org.towbar.solver.Problem;
import org.towbar.solver.Task;
import org.towbar.solver.qpptw.routing.Router;
import org.towbar.solver.runway.RunwayModel;
import org.towbar.solver.runway.Separations;

/**
 * What a route costs: its weighted delay, plus penalties heavy enough to come first for exceeding a
 * cap on delay and for staying on the runway.
 */
public final class Objective {

  private static final double OVER_CAP_WEIGHT = 1e3;
  private static final double HELD_WEIGHT = 1e5;

  /** Added to any hold, so that fewer held arrivals count for more than slightly shorter holds. */
  private static final double HELD_AT_ALL_MS = 30_000;

  /**
   * A second in the air counts this many times, so that a flight would rather wait on the ground.
   */
  private static final double AIRBORNE_WEIGHT = 1.5;

  /**
   * To keep a runway busy, a departure may have to start or go round this much beyond its queue.
   */
  private static final long TOLERATED_OFF_STAND_MS = 5 * 60_000;

  private final Problem problem;
  private final double arrivalWeight;
  private final double offStandWeight;
  private final boolean runwayModel;
  private final boolean vacateRunway;
  private final long queueMs;

  /** For each task, the delay beyond which it is penalised. */
  private final long[] capsMs;

  /** For each task, the time after which its landing is penalised. */
  private final long[] latestLandingsMs;

  /** A landing or a take-off may be moved back only so far from its time in the initial routes. */
  public Objective(Problem problem, List<Trajectory> initial) {
    this.problem = problem;
    Settings settings = problem.settings();
    arrivalWeight = settings.get(Settings.ARRIVAL_WEIGHT);
    offStandWeight =
        settings.follows(Rule.STAND_HOLDING) ? settings.get(Settings.OFF_STAND_WEIGHT) : 1;
    runwayModel = RunwayModel.of(settings).plansMovements();
    vacateRunway = settings.follows(Rule.VACATE_RUNWAY) && !runwayModel;
    queueMs = runwayModel ? RunwaySettings.queueMs(settings) + TOLERATED_OFF_STAND_MS : 0;
    long capMs =
        settings.ms(Settings.MAX_DELAY) > 0 ? settings.ms(Settings.MAX_DELAY) : Long.MAX_VALUE;
    long movedBackMs = settings.ms(RunwaySettings.MOST_MOVED_BACK);
    capsMs = new long[initial.size()];
    latestLandingsMs = new long[initial.size()];
    for (int index = 0; index < capsMs.length; index++) {
      Task task = problem.tasks().get(index);
      capsMs[index] =
          runwayModel && task.takesOff()
              ? Math.min(capMs, latestMs(task, initial.get(index), movedBackMs) - task.idealEndMs())
              : capMs;
      latestLandingsMs[index] = Separations.timeMs(task, initial.get(index)) + movedBackMs;
    }
  }

  /** A flight that keeps its slot must go on keeping it. */
  private long latestMs(Task task, Trajectory initial, long movedBackMs) {
    Long slotMs = task.details().slotMs();
    long closesMs =
        slotMs == null || !problem.settings().follows(Rule.SLOTS)
            ? Long.MAX_VALUE
            : slotMs + problem.settings().ms(RunwaySettings.SLOT_LATE);
    return Math.min(initial.endMs() + movedBackMs, Math.max(closesMs, initial.endMs()));
  }

  public long delayMs(int task, Trajectory route) {
    return route.endMs() - problem.tasks().get(task).idealEndMs();
  }

  /** The time after which a task's landing or take-off is penalised. */
  public long latestOnRunwayMs(int index) {
    Task task = problem.tasks().get(index);
    long capMs = Math.min(capsMs[index], Router.NO_DEADLINE / 2);
    return task.lands()
        ? Math.min(latestLandingsMs[index], problem.earliestBeginMs(task) + capMs)
        : task.idealEndMs() + capMs;
  }

  public long totalDelayMs(List<Trajectory> routes) {
    return IntStream.range(0, routes.size())
        .mapToLong(task -> delayMs(task, routes.get(task)))
        .sum();
  }

  public double totalCost(List<Trajectory> routes) {
    return IntStream.range(0, routes.size())
        .mapToDouble(task -> cost(task, routes.get(task)))
        .sum();
  }

  double cost(int index, Trajectory route) {
    Task task = problem.tasks().get(index);
    long delayMs = delayMs(index, route);
    long holdMs = route.startMs() - route.leadMs(task.pushbackMs()) - problem.earliestBeginMs(task);
    double cost = weight(index) * delayMs + OVER_CAP_WEIGHT * Math.max(0, delayMs - capsMs[index]);
    if (task.type() == FlightType.DEPARTURE) {
      return cost + (offStandWeight - 1) * Math.max(0, delayMs - holdMs - queueMs);
    }
    if (route.has(Leg.Kind.LANDING)) {
      long overMs = Separations.timeMs(task, route) - latestLandingsMs[index];
      return cost + (AIRBORNE_WEIGHT - 1) * holdMs + OVER_CAP_WEIGHT * Math.max(0, overMs);
    }
    return vacateRunway && task.type() == FlightType.ARRIVAL && holdMs > 0
        ? cost + HELD_WEIGHT * (holdMs + HELD_AT_ALL_MS)
        : cost;
  }

  /**
   * Without the runway model a search finds the earliest arrival, and no flight is left later than
   * that.
   */
  boolean prefers(int task, Trajectory found, Trajectory old) {
    boolean departs = problem.tasks().get(task).type() == FlightType.DEPARTURE;
    return !runwayModel && departs && found.endMs() < old.endMs()
        || cost(task, found) < cost(task, old);
  }

  /**
   * Whether another route could be better without being sooner. In a runway's queue few can, and
   * the search for one is dear.
   */
  boolean mayGainAtSameEnd(int task, Trajectory route) {
    return !runwayModel
        || !route.has(Leg.Kind.LANDING) && cost(task, route) > weight(task) * delayMs(task, route);
  }

  /** Whether less delay is all that could make a plan better. */
  boolean isDelayAlone() {
    return arrivalWeight == 1
        && problem.settings().ms(Settings.MAX_DELAY) == 0
        && !vacateRunway
        && !runwayModel
        && offStandWeight == 1;
  }

  /** A time after which any arrival would cost more than the budget. */
  long deadlineMs(int task, double budget) {
    return problem.tasks().get(task).idealEndMs()
        + (long) Math.min(budget / weight(task), Router.NO_DEADLINE / 2);
  }

  /** What a second of waiting for the runway costs. */
  public double runwayWeight(int task) {
    return weight(task) + (problem.tasks().get(task).lands() ? AIRBORNE_WEIGHT - 1 : 0);
  }

  private double weight(int task) {
    return problem.tasks().get(task).type() == FlightType.ARRIVAL ? arrivalWeight : 1;
  }
}
