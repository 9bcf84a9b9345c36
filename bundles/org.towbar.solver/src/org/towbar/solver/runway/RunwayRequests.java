package org.towbar.solver.runway;

import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.towbar.model.RunwaySettings;
import org.towbar.model.Trajectory;
import org.towbar.solver.Problem;
import org.towbar.solver.Task;
import org.towbar.solver.movement.Precedence;
import org.towbar.solver.movement.Precedences;

/**
 * Works out when each flight can be on its runway, from what is known of the flights that it waits
 * for. Not thread-safe.
 */
public final class RunwayRequests {
  /** A stand is wanted this long before its next aircraft is due on it. */
  public static final long WANTED_AHEAD_MS = 60_000;

  private final Problem problem;
  private final Separations separations;
  private final Precedences precedences;
  private final RunwayClosures closures;
  private final long groundWaitMs;
  private final long queueMs;
  private final long[] placesMs;

  public RunwayRequests(Problem problem, Separations separations, Precedences precedences) {
    this.problem = problem;
    this.separations = separations;
    this.precedences = precedences;
    closures = RunwayClosures.of(problem.airfield().layout(), problem.settings());
    groundWaitMs = problem.settings().ms(RunwaySettings.GROUND_WAIT);
    queueMs = RunwaySettings.queueMs(problem.settings());
    placesMs = RunwayModel.of(problem.settings()).plansMovements() ? places() : new long[0];
  }

  /**
   * Where a solver has asked for an order of its own, the departures swap their places in the
   * queues to suit it.
   */
  private long[] places() {
    long[] ms = problem.tasks().stream().mapToLong(this::idealMs).toArray();
    List<Integer> order =
        problem.order().stream().filter(index -> problem.tasks().get(index).takesOff()).toList();
    if (IntStream.range(1, order.size())
        .anyMatch(
            i ->
                problem.tasks().get(order.get(i)).readyMs()
                    < problem.tasks().get(order.get(i - 1)).readyMs())) {
      long[] sortedMs = order.stream().mapToLong(index -> ms[index]).sorted().toArray();
      IntStream.range(0, order.size()).forEach(i -> ms[order.get(i)] = sortedMs[i]);
    }
    return ms;
  }

  private long idealMs(Task task) {
    return task.lands() ? problem.earliestBeginMs(task) : task.idealEndMs();
  }

  /** From the beginning of a task's best route to the end. */
  public long durationMs(Task task) {
    return task.idealEndMs() - problem.earliestBeginMs(task);
  }

  /** The soonest that an arrival may land, if its stand is free from a time. */
  public long landingMs(Task task, long standFreeMs) {
    return standFreeMs - durationMs(task) - groundWaitMs;
  }

  /**
   * The request of a task that {@linkplain Separations#isSeparated uses a runway}.
   *
   * @param releasedMs when each flight that it waits for lets it go, as far as is known
   */
  public RunwayRequest of(int index, Trajectory unimpeded, ToLongFunction<Precedence> releasedMs) {
    Task task = problem.tasks().get(index);
    long readyMs = idealMs(task);
    for (Precedence precedence : precedences.before(index)) {
      long ms = releasedMs.applyAsLong(precedence);
      readyMs =
          Math.max(
              readyMs,
              precedence.kind() == Precedence.Kind.STAND
                  ? landingMs(task, ms)
                  : ms + durationMs(task));
    }
    long slotMs = Separations.afterSlotOpensMs(task, problem.settings(), -RunwaySchedule.NEVER);
    readyMs = Math.max(readyMs, slotMs);
    // An arrival that is held for its stand keeps its place, but not at the head of the queue for
    // hours.
    long dueMs =
        task.lands()
            ? Math.max(placesMs[index], readyMs - RunwayRequest.MOST_PASSED_MS)
            : readyMs > idealMs(task) ? readyMs : placesMs[index];
    long wantedMs = standWantedMs(index);
    return new RunwayRequest(
        index,
        separations.expected(task, unimpeded),
        dueMs,
        closures.openMs(task.runway(), readyMs, 1),
        wantedMs == RunwaySchedule.NEVER
            ? wantedMs
            : wantedMs - task.pushbackMs() + durationMs(task) + queueMs,
        slotMs > -RunwaySchedule.NEVER);
  }

  /** When a departure had better be off its stand, since the next aircraft is due on it. */
  public long standWantedMs(int index) {
    long ms = RunwaySchedule.NEVER;
    for (Precedence precedence : precedences.after(index)) {
      if (precedence.kind() == Precedence.Kind.STAND) {
        ms = Math.min(ms, problem.tasks().get(precedence.second()).idealEndMs() - WANTED_AHEAD_MS);
      }
    }
    return ms;
  }
}
