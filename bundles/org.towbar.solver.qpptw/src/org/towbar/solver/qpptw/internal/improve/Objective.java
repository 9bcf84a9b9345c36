package org.towbar.solver.qpptw.internal.improve;

import java.util.List;
import java.util.stream.IntStream;
import org.towbar.model.FlightType;
import org.towbar.model.Rule;
import org.towbar.model.Settings;
import org.towbar.model.Trajectory;
import org.towbar.solver.Problem;
import org.towbar.solver.Task;
import org.towbar.solver.qpptw.internal.search.Router;

/**
 * What a route costs: its weighted delay, plus penalties heavy enough to come first for exceeding
 * the cap on delay and for staying on the runway.
 */
public final class Objective {

  private static final double OVER_CAP_WEIGHT = 1e3;
  private static final double HELD_WEIGHT = 1e5;

  /** Added to any hold, so that fewer held arrivals count for more than slightly shorter holds. */
  private static final double HELD_AT_ALL_MS = 30_000;

  private final Problem problem;
  private final double arrivalWeight;
  private final long capMs;
  private final boolean vacateRunway;
  private final double offStandWeight;

  private Objective(Problem problem, double arrivalWeight, double offStandWeight, long capMs) {
    this.problem = problem;
    this.arrivalWeight = arrivalWeight;
    this.capMs = capMs;
    this.offStandWeight = problem.settings().follows(Rule.STAND_HOLDING) ? offStandWeight : 1;
    vacateRunway = problem.settings().follows(Rule.VACATE_RUNWAY);
  }

  /** With the planner's cap and weights. */
  public static Objective of(Problem problem) {
    Settings settings = problem.settings();
    return new Objective(
        problem,
        settings.get(Settings.ARRIVAL_WEIGHT),
        settings.get(Settings.OFF_STAND_WEIGHT),
        settings.ms(Settings.MAX_DELAY));
  }

  /** Without them. */
  public static Objective plain(Problem problem) {
    return new Objective(problem, 1, 1, 0);
  }

  public long delayMs(int task, Trajectory route) {
    return route.endMs() - problem.tasks().get(task).idealEndMs();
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

  /** How long an arrival stays on the runway against the rule; 0 for any other flight. */
  long heldMs(int task, Trajectory route) {
    Task flight = problem.tasks().get(task);
    return vacateRunway && flight.type() == FlightType.ARRIVAL
        ? route.startMs() - problem.earliestStartMs(flight)
        : 0;
  }

  /** The part of a departure's delay that comes with its engines running. */
  long offStandMs(int task, Trajectory route) {
    Task flight = problem.tasks().get(task);
    return flight.type() == FlightType.DEPARTURE
        ? delayMs(task, route) - route.startMs() + problem.earliestStartMs(flight)
        : 0;
  }

  double cost(int task, Trajectory route) {
    long delayMs = delayMs(task, route);
    long heldMs = heldMs(task, route);
    return weight(task) * delayMs
        + (offStandWeight - 1) * offStandMs(task, route)
        + (capMs > 0 ? OVER_CAP_WEIGHT * Math.max(0, delayMs - capMs) : 0)
        + (heldMs > 0 ? HELD_WEIGHT * (heldMs + HELD_AT_ALL_MS) : 0);
  }

  /** Whether less delay is all that could make a plan better. */
  boolean isDelayAlone() {
    return arrivalWeight == 1 && capMs == 0 && !vacateRunway && offStandWeight == 1;
  }

  /** A time after which any arrival would cost more than the budget. */
  long deadlineMs(int task, double budget) {
    return problem.tasks().get(task).idealEndMs()
        + (long) Math.min(budget / weight(task), Router.NO_DEADLINE / 2);
  }

  private double weight(int task) {
    return problem.tasks().get(task).type() == FlightType.ARRIVAL ? arrivalWeight : 1;
  }
}
