package org.towbar.solver.runway;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.ToLongBiFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.towbar.model.FlightDetails;
import org.towbar.model.FlightType;
import org.towbar.model.Network;
import org.towbar.model.Rule;
import org.towbar.model.RunwayAxis;
import org.towbar.model.RunwayDependence;
import org.towbar.model.RunwayPeriod;
import org.towbar.model.RunwaySettings;
import org.towbar.model.RunwayUse;
import org.towbar.model.Settings;
import org.towbar.model.Trajectory;
import org.towbar.model.WakeScheme;
import org.towbar.solver.Problem;
import org.towbar.solver.Task;

/**
 * The least time from one take-off or landing to another, on one runway or on two that depend on
 * each other. Separations need not add up along a sequence, so hold each movement against all that
 * lie within {@link #widestMs}. Immutable.
 */
public final class Separations {
  /** A take-off that starts this much further down than its leader's is from an intersection. */
  private static final double INTERSECTION_METRES = 150;

  /** On a close parallel, a take-off may start once the landing is on the ground. */
  private static final long TOUCHDOWN_MS = 10_000;

  private static final double METRES_PER_MILE = 1852;

  private final Network network;
  private final Settings settings;
  private final RunwayUse use;
  private final Set<String> waived;
  private final WakeScheme scheme;
  private final boolean scheduled;
  private final boolean wake;
  private final boolean occupancy;
  private final boolean hasRates;
  private final Dependences dependences;
  private final RunwayFlows flows;
  private final long[][] takeOffMs;
  private final long[][] landingMs;
  private final Gaps gaps;
  private final long widestMs;

  /** The settings that are asked for often, in milliseconds. */
  private record Gaps(
      long least,
      long route,
      long intersection,
      long opposite,
      long beforeLanding,
      long afterTakeOff,
      long afterLanding) {}

  public Separations(Problem problem) {
    network = problem.network();
    settings = problem.settings();
    use = problem.airfield().operations().runwayUse();
    waived = problem.airfield().waiver().runways();
    scheme = settings.get(RunwaySettings.WAKE);
    scheduled = RunwayModel.of(settings).plansMovements();
    wake = settings.follows(Rule.WAKE_SEPARATION);
    occupancy = scheduled && settings.follows(Rule.RUNWAY_OCCUPANCY);
    hasRates =
        scheduled && use.periods().stream().anyMatch(period -> period.departuresPerHour() > 0);
    gaps =
        new Gaps(
            settings.ms(Settings.SEPARATION),
            settings.ms(RunwaySettings.SAME_ROUTE),
            settings.ms(RunwaySettings.INTERSECTION),
            settings.ms(RunwaySettings.OPPOSITE),
            RunwaySettings.approachMs(settings, settings.get(RunwaySettings.TAKE_OFF_SPACING)),
            settings.ms(Settings.TAKE_OFF_OCCUPANCY),
            settings.ms(Settings.LANDING_OCCUPANCY));
    takeOffMs = table((leader, follower) -> scheme.takeOffMs(settings, leader, follower));
    landingMs =
        table(
            (leader, follower) ->
                RunwaySettings.approachMs(
                    settings,
                    Math.max(
                        settings.get(RunwaySettings.LANDING_SPACING),
                        scheme.landingMiles(leader, follower))));
    List<Task> separated =
        wake || occupancy ? problem.tasks().stream().filter(this::isSeparated).toList() : List.of();
    dependences = new Dependences(problem.airfield(), separated);
    flows = RunwayFlows.of(problem);
    widestMs = separated.isEmpty() ? 0 : widest();
  }

  private long[][] table(ToLongBiFunction<Integer, Integer> ms) {
    long[][] table = new long[scheme.categories()][scheme.categories()];
    IntStream.range(0, table.length)
        .forEach(
            leader -> Arrays.setAll(table[leader], follower -> ms.applyAsLong(leader, follower)));
    return table;
  }

  private long widest() {
    long takeOffs = Arrays.stream(takeOffMs).flatMapToLong(Arrays::stream).max().orElse(0);
    if (!scheduled) {
      return Math.max(1, takeOffs);
    }
    long rate = use.periods().stream().mapToLong(RunwayPeriod::departureIntervalMs).max().orElse(0);
    return LongStream.concat(
            Arrays.stream(landingMs).flatMapToLong(Arrays::stream),
            LongStream.of(
                TOUCHDOWN_MS,
                takeOffs + gaps.intersection(),
                rate,
                gaps.route(),
                gaps.opposite(),
                gaps.beforeLanding(),
                gaps.afterTakeOff(),
                gaps.afterLanding(),
                diagonalMs(0)))
        .max()
        .orElseThrow();
  }

  /** No separation is longer than this. It is 0 if no rule asks for any. */
  public long widestMs() {
    return widestMs;
  }

  public Dependences dependences() {
    return dependences;
  }

  public RunwayFlows flows() {
    return flows;
  }

  /** Whether a task has a {@link #movement}. */
  public boolean isSeparated(Task task) {
    return (wake || occupancy)
        && (task.takesOff() || scheduled && task.lands())
        && !waived.contains(task.runway());
  }

  /** A task's landing, or its take-off from an entry that is still open. */
  public RunwayMovement movement(Task task) {
    return new RunwayMovement(
        dependences.indexOf(task),
        task.lands(),
        scheme.category(task.aircraftType()),
        scheduled ? task.details().attribute(FlightDetails.ROUTE) : "",
        Double.NaN,
        flows.of(task),
        RunwayMovement.Occupation.LEAST);
  }

  /** The same take-off from a vertex. */
  public RunwayMovement from(RunwayMovement open, int entry) {
    RunwayAxis axis = dependences.end(open.end()).axis();
    return !scheduled || open.lands() || axis == null
        ? open
        : open.with(axis.metresTo(network.vertex(entry).position()), open.occupation());
  }

  /** A task's movement on a route. */
  public RunwayMovement movement(Task task, Trajectory route) {
    RunwayMovement movement = from(movement(task), route.destination());
    if (!occupancy) {
      return movement;
    }
    double lengthMetres = task.aircraftType().lengthMetres();
    int clear = task.lands() ? 0 : route.steps();
    while (clear != (task.lands() ? route.steps() : 0)
        && network
            .strips(route.link(task.lands() ? clear : clear - 1), lengthMetres)
            .contains(task.runway())) {
      clear += task.lands() ? 1 : -1;
    }
    RunwayAxis axis = dependences.end(movement.end()).axis();
    return movement.with(
        movement.entryMetres(),
        task.lands()
            ? new RunwayMovement.Occupation(
                RunwayMovement.SHORT_FINAL_MS, route.timeMs(clear) - timeMs(task, route), false)
            : new RunwayMovement.Occupation(
                route.endMs() - route.timeMs(clear),
                gaps.afterTakeOff(),
                axis == null || RunwayMovement.isInEndSection(axis, movement.entryMetres())));
  }

  /**
   * What to expect of a task before it is routed: its time on the runway by its best route, from an
   * entry that is still open.
   */
  public RunwayMovement expected(Task task, Trajectory unimpeded) {
    RunwayMovement movement = movement(task, unimpeded);
    return movement.with(Double.NaN, movement.occupation());
  }

  /** When a task on a route crosses the threshold, or starts its take-off. */
  public static long timeMs(Task task, Trajectory route) {
    return task.lands() ? route.startMs() - route.rollMs() : route.endMs();
  }

  /** Whether two ends are of one runway, or of parallels so close that wake holds across them. */
  public boolean shareWake(int one, int other) {
    return wake && dependences.between(one, other).kind() == RunwayDependence.Kind.PARALLEL;
  }

  /** A task's movement with only what holds on every route, given its shortest landing roll. */
  public RunwayMovement atLeast(Task task, long rollMs) {
    return new RunwayMovement(
        dependences.indexOf(task),
        task.lands(),
        scheme.category(task.aircraftType()),
        "",
        Double.NaN,
        RunwayFlows.NONE,
        new RunwayMovement.Occupation(0, occupancy ? rollMs : 0, true));
  }

  /** The {@link #spacingMs} that holds at any time, whatever the rate of departures. */
  public long leastMs(RunwayMovement leader, RunwayMovement follower) {
    return spacingMs(leader, follower, RunwaySchedule.NEVER);
  }

  /** The least time from the last movement in one direction to the first in the other. */
  public long reversalMs() {
    return Math.max(1, gaps.opposite());
  }

  /**
   * The separation that the rules ask between two movements. It is 0 if they do not concern each
   * other, and otherwise at least 1 ms, so that it is clear who leads.
   *
   * @param atMs the time of either, which decides the rate of departures
   */
  public long ms(RunwayMovement leader, RunwayMovement follower, long atMs) {
    Dependences.Relation relation = dependences.between(leader.end(), follower.end());
    boolean landings = wake && leader.lands() && follower.lands();
    return switch (relation.kind()) {
      case INDEPENDENT -> 0;
      case APPROACHES -> landings ? Math.max(1, landingMs[leader.wake()][follower.wake()]) : 0;
      case DIAGONAL -> landings ? Math.max(1, diagonalMs(relation.apartMetres())) : 0;
      case CROSSING -> Math.max(1, crossingMs(leader, follower, relation));
      case PARALLEL ->
          Math.max(
              relation.opposite() ? reversalMs() : 1, parallelMs(leader, follower, relation, atMs));
    };
  }

  private long diagonalMs(double apartMetres) {
    double miles = settings.get(RunwaySettings.DIAGONAL_SPACING);
    double apartMiles = apartMetres / METRES_PER_MILE;
    return RunwaySettings.approachMs(
        settings, Math.sqrt(Math.max(0, miles * miles - apartMiles * apartMiles)));
  }

  private long crossingMs(
      RunwayMovement leader, RunwayMovement follower, Dependences.Relation relation) {
    if (leader.lands() != follower.lands()) {
      return !occupancy ? 0 : leader.lands() ? gaps.afterLanding() : gaps.beforeLanding();
    }
    if (!wake) {
      return 0;
    }
    if (leader.lands()) {
      boolean meetsWake =
          relation.landingsCross() && scheme.landingMiles(leader.wake(), follower.wake()) > 0;
      return Math.max(
          gaps.afterLanding(), meetsWake ? landingMs[leader.wake()][follower.wake()] : 0);
    }
    long wakeMs = takeOffMs[leader.wake()][follower.wake()];
    return Math.max(
        gaps.afterTakeOff(), relation.takeOffsCross() && wakeMs > gaps.least() ? wakeMs : 0);
  }

  /** On the same runway, a landing's own claim on it keeps a take-off back. */
  private long parallelMs(
      RunwayMovement leader, RunwayMovement follower, Dependences.Relation relation, long atMs) {
    if (leader.lands() != follower.lands()) {
      return !occupancy
          ? 0
          : follower.lands() ? gaps.beforeLanding() : relation.sameRunway() ? 0 : TOUCHDOWN_MS;
    }
    if (!wake) {
      return 0;
    }
    if (leader.lands()) {
      return landingMs[leader.wake()][follower.wake()];
    }
    long ms = takeOffMs[leader.wake()][follower.wake()];
    if (ms > gaps.least()
        && relation.staggerMetres() + follower.entryMetres()
            > leader.entryMetres() + INTERSECTION_METRES) {
      ms += gaps.intersection();
    }
    if (!leader.route().isEmpty() && leader.route().equalsIgnoreCase(follower.route())) {
      ms = Math.max(ms, gaps.route());
    }
    return hasRates && atMs != RunwaySchedule.NEVER && leader.end() == follower.end()
        ? Math.max(ms, use.departureIntervalMs(dependences.end(leader.end()).name(), atMs))
        : ms;
  }

  /**
   * As {@link #ms}, but also with the time for the leader to get clear and the follower to line up.
   */
  public long spacingMs(RunwayMovement leader, RunwayMovement follower, long atMs) {
    long ms = ms(leader, follower, atMs);
    if (!dependences.between(leader.end(), follower.end()).sameRunway()) {
      return ms;
    }
    long clearMs = leader.occupation().afterMs();
    RunwayMovement.Occupation next = follower.occupation();
    long roomMs =
        next.linesUpBehind() ? Math.min(clearMs, RunwayMovement.THROUGH_END_SECTION_MS) : clearMs;
    return Math.max(ms, Math.max(clearMs, roomMs + next.beforeMs()));
  }

  /** The soonest take-off that a task's slot allows, or the given time if that is later. */
  public static long afterSlotOpensMs(Task task, Settings settings, long ms) {
    Long slotMs = task.details().slotMs();
    return slotMs == null || task.type() != FlightType.DEPARTURE || !settings.follows(Rule.SLOTS)
        ? ms
        : Math.max(ms, slotMs - settings.ms(RunwaySettings.SLOT_EARLY));
  }
}
