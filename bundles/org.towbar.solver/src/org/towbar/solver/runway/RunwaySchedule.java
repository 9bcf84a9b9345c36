package org.towbar.solver.runway;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.towbar.model.Trajectory;
import org.towbar.solver.Problem;
import org.towbar.solver.Task;

/**
 * The landings, take-offs and crossings that the runways have so far, and when another movement
 * fits among them. It knows the separations, the closures and the changes of direction. Threads may
 * share it only while none changes it.
 *
 * <p>A {@link Sequencer} proposes times for the flights that wait, and routing then adds the times
 * that it achieves. Each group of dependent runways can be frozen up to a time, before which
 * nothing more is proposed.
 */
public final class RunwaySchedule {
  /** Later than any time, yet safe to add to. */
  public static final long NEVER = Long.MAX_VALUE / 4;

  /** The least time from one movement to the next; 0 if they do not concern each other. */
  public interface Spacing {
    long ms(RunwayMovement leader, RunwayMovement follower, long atMs);
  }

  private final Separations separations;
  private final Dependences dependences;
  private final RunwayClosures closures;
  private final Spacing spacing;
  private final List<List<RunwayTime>> byEnd = new ArrayList<>();
  private final long[] frozenMs;
  private final RunwayCrossings crossings;
  private final FlowTimes flowTimes;
  private long reachMs;

  public RunwaySchedule(Problem problem, Separations separations) {
    this(
        separations,
        RunwayClosures.of(problem.airfield().layout(), problem.settings()),
        new RunwayCrossings(problem),
        separations::spacingMs,
        separations.widestMs());
  }

  /**
   * A schedule of the same runways with no movements, and another spacing that is never longer than
   * {@code widestMs}.
   */
  public RunwaySchedule withSpacing(Spacing other, long widestMs) {
    return new RunwaySchedule(separations, closures, crossings.emptied(), other, widestMs);
  }

  private RunwaySchedule(
      Separations separations,
      RunwayClosures closures,
      RunwayCrossings crossings,
      Spacing spacing,
      long widestMs) {
    this.separations = separations;
    this.spacing = spacing;
    reachMs = widestMs;
    dependences = separations.dependences();
    this.closures = closures;
    this.crossings = crossings;
    flowTimes = new FlowTimes(separations);
    frozenMs = new long[dependences.endCount()];
    Arrays.fill(frozenMs, -NEVER);
    IntStream.range(0, frozenMs.length).forEach(end -> byEnd.add(new ArrayList<>()));
  }

  public Separations separations() {
    return separations;
  }

  /** Adds all that a flight on a route does on the runways. */
  public void book(int index, Task task, Trajectory route) {
    if (separations.isSeparated(task)) {
      add(
          new RunwayTime(
              index, separations.movement(task, route), Separations.timeMs(task, route)));
    }
    crossings.add(index, task, route);
  }

  public void cancel(int index, Task task, Trajectory route) {
    if (separations.isSeparated(task)) {
      remove(new RunwayTime(index, separations.movement(task), Separations.timeMs(task, route)));
    }
    crossings.remove(index, task, route);
  }

  public void add(RunwayTime time) {
    List<RunwayTime> times = byEnd.get(time.movement().end());
    times.add(firstAfter(times, time.ms()), time);
    RunwayMovement.Occupation occupation = time.movement().occupation();
    reachMs = Math.max(reachMs, occupation.beforeMs() + occupation.afterMs());
    flowTimes.add(time);
  }

  public void remove(RunwayTime time) {
    List<RunwayTime> times = byEnd.get(time.movement().end());
    int index = firstAfter(times, time.ms()) - 1;
    while (times.get(index).task() != time.task()) {
      index--;
    }
    flowTimes.remove(times.remove(index));
  }

  /**
   * Nearly every question is about the last few movements, so the search gallops back from the end.
   */
  private static int firstAfter(List<RunwayTime> times, long ms) {
    int high = times.size();
    int low = high;
    for (int stride = 2; low > 0 && times.get(low - 1).ms() > ms; stride *= 2) {
      high = low - 1;
      low = Math.max(0, low - stride);
    }
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (times.get(middle).ms() > ms) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  /**
   * From now on, {@link #nextMs} offers no earlier time on the group of runways that an end is in.
   */
  public void freeze(int end, long untilMs) {
    int group = dependences.group(end);
    frozenMs[group] = Math.max(frozenMs[group], untilMs);
  }

  public long frozenMs(int end) {
    return frozenMs[dependences.group(end)];
  }

  /** The soonest that a movement may go, now that the flows before its own have ended. */
  public long flowOpensMs(RunwayMovement movement) {
    Optional<RunwayTime> last = lastOfEarlierFlow(movement);
    return last.isEmpty() ? -NEVER : last.get().ms() + separations.reversalMs();
  }

  /** The last movement before the change of direction that a movement has to wait for. */
  public Optional<RunwayTime> lastOfEarlierFlow(RunwayMovement movement) {
    return flowTimes.lastBefore(movement);
  }

  /** The latest that it may go, since a later flow has begun. */
  public long flowClosesMs(RunwayMovement movement) {
    return flowTimes.closesMs(movement);
  }

  /** The first time, from the one given, that a sequencer may give to a movement. */
  public long nextMs(RunwayMovement movement, long fromMs) {
    String runway = dependences.end(movement.end()).runway();
    RunwayMovement.Occupation occupation = movement.occupation();
    long leadMs = movement.lands() ? occupation.beforeMs() : 0;
    long ms = Math.max(fromMs, Math.max(frozenMs(movement.end()), flowOpensMs(movement)));
    long before;
    do {
      before = ms;
      ms = closures.openMs(runway, skipMs(movement, ms), Math.max(1, occupation.afterMs()));
      ms = crossings.clearMs(runway, ms - leadMs, leadMs + occupation.afterMs()) + leadMs;
    } while (ms > before);
    return ms;
  }

  /**
   * The given time if the movement is far enough from all others then. Otherwise a later one,
   * before which it is not.
   */
  public long skipMs(RunwayMovement movement, long fromMs) {
    long ms = fromMs;
    for (int end : dependences.related(movement.end())) {
      List<RunwayTime> times = byEnd.get(end);
      for (int i = firstAfter(times, ms - reachMs);
          i < times.size() && times.get(i).ms() < ms + reachMs;
          i++) {
        RunwayTime other = times.get(i);
        if (other.ms() <= ms
            || other.ms() < ms + spacing.ms(movement, other.movement(), other.ms())) {
          ms = Math.max(ms, other.ms() + spacing.ms(other.movement(), movement, other.ms()));
        }
      }
    }
    return ms;
  }

  /** Until when a movement that is far enough from all others at a time stays so. */
  public long lastMs(RunwayMovement movement, long fitsMs) {
    long lastMs = NEVER;
    for (int end : dependences.related(movement.end())) {
      List<RunwayTime> times = byEnd.get(end);
      for (int i = firstAfter(times, fitsMs);
          i < times.size() && times.get(i).ms() < lastMs + reachMs;
          i++) {
        RunwayTime other = times.get(i);
        long gapMs = spacing.ms(movement, other.movement(), other.ms());
        lastMs = gapMs == 0 ? lastMs : Math.min(lastMs, other.ms() - gapMs);
      }
    }
    return lastMs;
  }

  public long spacingMs(RunwayMovement leader, RunwayMovement follower, long atMs) {
    return spacing.ms(leader, follower, atMs);
  }

  /** The last movement before a time that another has to keep its distance from. */
  public Optional<RunwayTime> leader(RunwayMovement movement, long ms) {
    RunwayTime last = null;
    for (int end : dependences.related(movement.end())) {
      List<RunwayTime> times = byEnd.get(end);
      int index = firstAfter(times, ms) - 1;
      if (index >= 0 && (last == null || times.get(index).ms() > last.ms())) {
        last = times.get(index);
      }
    }
    return last == null ? Optional.empty() : Optional.of(last);
  }

  /** Visits the movements that are near enough to a span to matter to one within it. */
  public void near(
      RunwayMovement movement, long fromMs, long untilMs, Consumer<RunwayTime> visitor) {
    for (int end : dependences.related(movement.end())) {
      List<RunwayTime> times = byEnd.get(end);
      for (int i = firstAfter(times, fromMs - separations.widestMs() - 1);
          i < times.size() && times.get(i).ms() < untilMs + separations.widestMs();
          i++) {
        visitor.accept(times.get(i));
      }
    }
  }

  /**
   * The runways that a flight on a route crosses, each with the time at which it is last clear of
   * it.
   */
  public Map<String, Long> crossedBy(Task task, Trajectory route) {
    return crossings.of(task, route);
  }
}
