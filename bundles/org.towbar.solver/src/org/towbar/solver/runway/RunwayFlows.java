package org.towbar.solver.runway;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.towbar.model.Clock;
import org.towbar.model.FlightType;
import org.towbar.model.Polyline;
import org.towbar.model.Rule;
import org.towbar.model.RunwayAxis;
import org.towbar.model.RunwayUse;
import org.towbar.model.Settings;
import org.towbar.model.Trajectory;
import org.towbar.solver.Airfield;
import org.towbar.solver.Problem;
import org.towbar.solver.Task;

/**
 * {@link Rule#RUNWAY_CHANGES}: which movements come before a change of direction, and which after
 * it. A flow is all that a family of parallel runways serves between two such changes, and goes by
 * the time at which the runway use begins it. Immutable.
 */
public final class RunwayFlows {
  /** The flow of a movement that may go at any time. */
  public static final long NONE = Long.MIN_VALUE;

  /**
   * The attribute of a flight that would have been too late for the old flow: the time of the
   * change.
   */
  public static final String AFTER_CHANGE = "after runway change";

  private static final double PARALLEL_DEGREES = 15;

  /** A flight that names its runway this near to a change goes with the flow that uses it. */
  private static final long GRACE_MS = 5 * 60_000;

  /** The old flow waits no longer than this for a flight that comes late. */
  static final long LONGEST_DRAIN_MS = 15 * 60_000;

  /** The direction at the first flight may have been set on the day before. */
  private static final long LOOK_BACK_MS = 27 * 3_600_000L;

  private static final long LOOK_AHEAD_MS = 3 * 3_600_000L;

  private final Settings settings;
  private final Map<String, Facing> facings = new HashMap<>();

  /** For each family whose direction changes, whether it is used forwards from each time on. */
  private final Map<String, NavigableMap<Long, Boolean>> directions = new HashMap<>();

  /** A family goes by one of its ends, which faces forwards. */
  private record Facing(String family, boolean forwards) {}

  public static RunwayFlows of(Problem problem) {
    return new RunwayFlows(problem.airfield(), problem.tasks());
  }

  private RunwayFlows(Airfield airfield, List<Task> tasks) {
    settings = airfield.settings();
    RunwayUse use = airfield.operations().runwayUse();
    if (tasks.isEmpty() || !mayChange(airfield)) {
      return;
    }
    List<RunwayAxis> axes = airfield.axes().stream().filter(RunwayAxis::hasDirection).toList();
    for (RunwayAxis first : axes) {
      for (RunwayAxis axis : facings.containsKey(first.end()) ? List.<RunwayAxis>of() : axes) {
        double degrees = Polyline.angleBetween(first.bearing(), axis.bearing());
        if (Math.min(degrees, 180 - degrees) < PARALLEL_DEGREES) {
          facings.putIfAbsent(axis.end(), new Facing(first.end(), degrees < 90));
        }
      }
    }
    Set<String> usedBothWays = new HashSet<>();
    long untilMs = tasks.stream().mapToLong(Task::idealEndMs).max().orElseThrow() + LOOK_AHEAD_MS;
    for (long ms = tasks.stream().mapToLong(Task::readyMs).min().orElseThrow() - LOOK_BACK_MS;
        ms < untilMs;
        ms = use.nextChangeMs(ms)) {
      enter(use, ms, usedBothWays);
    }
    directions.keySet().removeAll(usedBothWays);
    directions.values().removeIf(changes -> changes.size() < 2);
  }

  /** Whether the rule holds, and the runway use has periods between which to change. */
  public static boolean mayChange(Airfield airfield) {
    return RunwayModel.of(airfield.settings()).keeps(Rule.RUNWAY_CHANGES, airfield.settings())
        && airfield.operations().runwayUse().periods().size() > 1;
  }

  /**
   * A family that is idle keeps the direction that it had. One that is ever used both ways at once
   * has no flows.
   */
  private void enter(RunwayUse use, long ms, Set<String> usedBothWays) {
    Set<Facing> used =
        Stream.of(FlightType.ARRIVAL, FlightType.DEPARTURE)
            .flatMap(type -> use.ends(type, ms).stream())
            .flatMap(end -> Stream.ofNullable(facings.get(end)))
            .collect(Collectors.toSet());
    for (Facing facing : used) {
      NavigableMap<Long, Boolean> changes =
          directions.computeIfAbsent(facing.family(), key -> new TreeMap<>());
      if (used.contains(new Facing(facing.family(), !facing.forwards()))) {
        usedBothWays.add(facing.family());
      } else if (changes.isEmpty() || changes.lastEntry().getValue() != facing.forwards()) {
        changes.put(changes.isEmpty() ? NONE + 1 : ms, facing.forwards());
      }
    }
  }

  /** Whether any runway changes its direction. */
  public boolean exist() {
    return !directions.isEmpty();
  }

  /** The name that a runway end shares with its parallels; empty if they never change direction. */
  public String family(String end) {
    Facing facing = facings.get(end);
    return facing != null && directions.containsKey(facing.family()) ? facing.family() : "";
  }

  private NavigableMap<Long, Boolean> changes(String end) {
    return directions.getOrDefault(family(end), Collections.emptyNavigableMap());
  }

  /** Whether a runway end faces the way of the flow that the runway use has at a time. */
  public boolean facesFlowAt(String end, long ms) {
    Map.Entry<Long, Boolean> flow = changes(end).floorEntry(ms);
    return flow == null || flow.getValue() == Objects.requireNonNull(facings.get(end)).forwards();
  }

  /** When the runway use began the flow that an end's family has at a time. */
  public long lastChangeMs(String end, long ms) {
    return changes(end).floorKey(ms);
  }

  /** When the runway use ends a flow; {@link RunwaySchedule#NEVER} if it does not. */
  public long endMs(String end, long flow) {
    return Objects.requireNonNullElse(changes(end).higherKey(flow), RunwaySchedule.NEVER);
  }

  /**
   * The tasks that, on these routes, face the flow which their runways have at the time; in order
   * of time.
   */
  public List<Integer> against(List<Task> tasks, List<Trajectory> routes) {
    List<Integer> inOrder =
        IntStream.range(0, exist() ? tasks.size() : 0)
            .filter(index -> !family(tasks.get(index).runwayEnd()).isEmpty())
            .boxed()
            .sorted(
                Comparator.comparingLong(
                    index -> Separations.timeMs(tasks.get(index), routes.get(index))))
            .toList();
    Map<String, Long> running = new HashMap<>();
    List<Integer> against = new ArrayList<>();
    for (int index : inOrder) {
      Task task = tasks.get(index);
      long flow = running.merge(family(task.runwayEnd()), of(task), Math::max);
      if (flow == NONE || !facesFlowAt(task.runwayEnd(), flow)) {
        against.add(index);
      }
    }
    return against;
  }

  /** A task's flow, or {@link #NONE} if its runway has no changes or it is against the flow. */
  public long of(Task task) {
    if (!exist() || changes(task.runwayEnd()).isEmpty()) {
      return NONE;
    }
    long dueMs = task.readyMs() - task.rollMs();
    long onRunwayMs =
        task.lands() ? dueMs : Separations.afterSlotOpensMs(task, settings, task.idealEndMs());
    long toldMs = Clock.parse(task.details().attribute(AFTER_CHANGE)).orElse(onRunwayMs);
    for (long ms :
        new long[] {
          toldMs,
          onRunwayMs,
          onRunwayMs + GRACE_MS,
          Math.max(dueMs - GRACE_MS, onRunwayMs - LONGEST_DRAIN_MS)
        }) {
      if (facesFlowAt(task.runwayEnd(), ms)) {
        return lastChangeMs(task.runwayEnd(), ms);
      }
    }
    return NONE;
  }
}
