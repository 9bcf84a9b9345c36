package org.towbar.solver.movement;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToLongBiFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.eclipse.jdt.annotation.Nullable;
import org.towbar.model.FlightDetails;
import org.towbar.model.FlightType;
import org.towbar.model.Network;
import org.towbar.model.Polyline;
import org.towbar.model.Rule;
import org.towbar.model.RunwayAxis;
import org.towbar.model.RunwayPeriod;
import org.towbar.model.RunwaySettings;
import org.towbar.model.RunwayUse;
import org.towbar.model.Settings;
import org.towbar.model.Trajectory;
import org.towbar.model.WakeScheme;
import org.towbar.solver.Airfield;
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

  private enum Relation {
    NONE,
    SAME,
    PARALLEL,
    CROSSING
  }

  /** The axis is null for flights whose end is not known. */
  private record End(String runway, String name, @Nullable RunwayAxis axis) {}

  private final Network network;
  private final RunwayUse use;
  private final Set<String> waived;
  private final WakeScheme scheme;
  private final boolean model;
  private final boolean wake;
  private final boolean occupancy;
  private final List<End> ends = new ArrayList<>();
  private final Map<List<String>, Integer> endByNames = new HashMap<>();
  private final Relation[][] relations;
  private final boolean[][] opposite;
  private final List<List<Integer>> related = new ArrayList<>();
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
    Settings settings = problem.settings();
    use = problem.airfield().operations().runwayUse();
    waived = problem.airfield().waiver().runways();
    scheme = settings.get(RunwaySettings.WAKE);
    model = settings.follows(Rule.RUNWAY_MODEL);
    wake = settings.follows(Rule.WAKE_SEPARATION);
    occupancy = model && settings.follows(Rule.RUNWAY_OCCUPANCY);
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
    for (Task task : wake || occupancy ? problem.tasks() : List.<Task>of()) {
      if (isSeparated(task)
          && endByNames.putIfAbsent(List.of(task.runway(), task.runwayEnd()), ends.size())
              == null) {
        ends.add(
            new End(
                task.runway(),
                task.runwayEnd(),
                problem.airfield().axis(task.runwayEnd()).orElse(null)));
      }
    }
    relations = new Relation[ends.size()][ends.size()];
    opposite = new boolean[ends.size()][ends.size()];
    for (int one = 0; one < ends.size(); one++) {
      related.add(new ArrayList<>());
      for (int other = 0; other < ends.size(); other++) {
        relate(problem.airfield(), one, other);
      }
    }
    widestMs = ends.isEmpty() ? 0 : widest();
  }

  private long[][] table(ToLongBiFunction<Integer, Integer> ms) {
    long[][] table = new long[scheme.categories()][scheme.categories()];
    IntStream.range(0, table.length)
        .forEach(
            leader -> Arrays.setAll(table[leader], follower -> ms.applyAsLong(leader, follower)));
    return table;
  }

  private void relate(Airfield airfield, int one, int other) {
    Relation relation =
        ends.get(one).runway().equals(ends.get(other).runway()) ? Relation.SAME : Relation.NONE;
    for (RunwayAxis first : model ? axes(airfield, ends.get(one)) : List.<RunwayAxis>of()) {
      for (RunwayAxis second : axes(airfield, ends.get(other))) {
        if (relation == Relation.NONE) {
          relation =
              switch (use.dependence(first, second)) {
                case INDEPENDENT -> Relation.NONE;
                case PARALLEL -> Relation.PARALLEL;
                case CROSSING -> Relation.CROSSING;
              };
        }
      }
    }
    relations[one][other] = relation;
    RunwayAxis first = ends.get(one).axis();
    RunwayAxis second = ends.get(other).axis();
    opposite[one][other] =
        model
            && relation != Relation.CROSSING
            && first != null
            && second != null
            && first.hasDirection()
            && second.hasDirection()
            && Polyline.angleBetween(first.bearing(), second.bearing()) > 90;
    if (relation != Relation.NONE) {
      related.get(one).add(other);
    }
  }

  /** An end that is not known may be either. */
  private static List<RunwayAxis> axes(Airfield airfield, End end) {
    RunwayAxis known = end.axis();
    return known != null
        ? List.of(known)
        : airfield.axes().stream().filter(axis -> axis.runway().equals(end.runway())).toList();
  }

  private long widest() {
    long takeOffs = Arrays.stream(takeOffMs).flatMapToLong(Arrays::stream).max().orElse(0);
    if (!model) {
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
                gaps.afterLanding()))
        .max()
        .orElseThrow();
  }

  /** No separation is longer than this. It is 0 if no rule asks for any. */
  public long widestMs() {
    return widestMs;
  }

  /** Whether a task has a {@link #movement}. */
  public boolean isSeparated(Task task) {
    return (wake || occupancy)
        && (task.takesOff() || model && task.lands())
        && !waived.contains(task.runway());
  }

  /** A task's landing, or its take-off from an entry that is still open. */
  public RunwayMovement movement(Task task) {
    int end = Objects.requireNonNull(endByNames.get(List.of(task.runway(), task.runwayEnd())));
    return new RunwayMovement(
        end,
        task.lands(),
        scheme.category(task.aircraftType()),
        model ? task.details().attribute(FlightDetails.ROUTE) : "",
        Double.NaN);
  }

  /** The same take-off from a vertex. */
  public RunwayMovement from(RunwayMovement open, int entry) {
    RunwayAxis axis = ends.get(open.end()).axis();
    return !model || open.lands() || axis == null
        ? open
        : new RunwayMovement(
            open.end(),
            false,
            open.wake(),
            open.route(),
            axis.metresTo(network.vertex(entry).position()));
  }

  /** A task's movement on a route. */
  public RunwayMovement movement(Task task, Trajectory route) {
    return from(movement(task), route.destination());
  }

  /** When a task on a route crosses the threshold, or starts its take-off. */
  public static long timeMs(Task task, Trajectory route) {
    return task.lands() ? route.startMs() - route.rollMs() : route.endMs();
  }

  public int endCount() {
    return ends.size();
  }

  /** The ends whose movements must be held against those of an end, itself among them. */
  public List<Integer> related(int end) {
    return related.get(end);
  }

  /** Whether take-offs from two ends keep wake separation from each other. */
  public boolean shareWake(int one, int other) {
    return wake
        && (relations[one][other] == Relation.SAME || relations[one][other] == Relation.PARALLEL);
  }

  /** The least time between two take-offs by their wake categories alone. */
  public long wakeMs(int leader, int follower) {
    return takeOffMs[leader][follower];
  }

  /** The least time between take-offs that the runway use's rate asks of an end at a time. */
  public long rateMs(int end, long ms) {
    return model && wake ? use.departureIntervalMs(ends.get(end).name(), ms) : 0;
  }

  /**
   * The separation of two movements on related ends. It is at least 1 ms, so that it is always
   * clear who leads.
   *
   * @param atMs the time of either, which decides the rate of departures
   */
  public long ms(RunwayMovement leader, RunwayMovement follower, long atMs) {
    Relation relation = relations[leader.end()][follower.end()];
    long ms = 0;
    if (leader.lands() != follower.lands()) {
      ms = !occupancy ? 0 : follower.lands() ? gaps.beforeLanding() : afterLandingMs(relation);
    } else if (wake && relation == Relation.CROSSING) {
      ms = leader.lands() ? gaps.afterLanding() : gaps.afterTakeOff();
    } else if (wake) {
      ms =
          leader.lands()
              ? landingMs[leader.wake()][follower.wake()]
              : betweenTakeOffsMs(leader, follower, atMs);
    }
    return Math.max(ms, opposite[leader.end()][follower.end()] ? Math.max(1, gaps.opposite()) : 1);
  }

  /** On the same runway, the landing's own claim on it keeps the take-off back. */
  private long afterLandingMs(Relation relation) {
    return relation == Relation.CROSSING
        ? gaps.afterLanding()
        : relation == Relation.PARALLEL ? TOUCHDOWN_MS : 0;
  }

  private long betweenTakeOffsMs(RunwayMovement leader, RunwayMovement follower, long atMs) {
    long ms = takeOffMs[leader.wake()][follower.wake()];
    boolean sameEnd = leader.end() == follower.end();
    if (ms > gaps.least()
        && sameEnd
        && follower.entryMetres() > leader.entryMetres() + INTERSECTION_METRES) {
      ms += gaps.intersection();
    }
    if (!leader.route().isEmpty() && leader.route().equalsIgnoreCase(follower.route())) {
      ms = Math.max(ms, gaps.route());
    }
    return sameEnd ? Math.max(ms, rateMs(leader.end(), atMs)) : ms;
  }

  /** The soonest take-off that a task's slot allows, or the given time if that is later. */
  public static long afterSlotOpensMs(Task task, Settings settings, long ms) {
    Long slotMs = task.details().slotMs();
    return slotMs == null || task.type() != FlightType.DEPARTURE || !settings.follows(Rule.SLOTS)
        ? ms
        : Math.max(ms, slotMs - settings.ms(RunwaySettings.SLOT_EARLY));
  }
}
