package org.towbar.solver.optimiser.internal.runway;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.IntToLongFunction;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import org.towbar.model.Rule;
import org.towbar.solver.Problem;
import org.towbar.solver.movement.Separations;

/**
 * The departures that keep wake separation from each other: those of one runway, or of a close
 * pair.
 */
public final class DepartureRunway {

  private final Problem problem;
  private final Separations separations;
  private final Set<Integer> ends = new LinkedHashSet<>();
  private final List<Integer> tasks = new ArrayList<>();

  private DepartureRunway(Problem problem, Separations separations) {
    this.problem = problem;
    this.separations = separations;
  }

  /** None unless wake separation holds. */
  public static List<DepartureRunway> all(Problem problem) {
    Separations separations = new Separations(problem);
    List<DepartureRunway> runways = new ArrayList<>();
    for (int index = 0;
        problem.settings().follows(Rule.WAKE_SEPARATION) && index < problem.tasks().size();
        index++) {
      if (problem.tasks().get(index).takesOff()) {
        int end = separations.movement(problem.tasks().get(index)).end();
        DepartureRunway runway =
            runways.stream()
                .filter(
                    known ->
                        known.ends.stream().allMatch(other -> separations.shareWake(end, other)))
                .findFirst()
                .orElseGet(() -> new DepartureRunway(problem, separations));
        if (runway.tasks.isEmpty()) {
          runways.add(runway);
        }
        runway.ends.add(end);
        runway.tasks.add(index);
      }
    }
    return runways;
  }

  public List<Integer> tasks() {
    return tasks;
  }

  /**
   * A total delay of these departures that no plan can beat. It is their least on the runway alone,
   * unless categories had to be merged to work it out in time.
   *
   * @param soonestMs for each task, a time before which it cannot take off
   */
  public long leastDelayMs(IntToLongFunction soonestMs, BooleanSupplier hurry) {
    List<TakeOffSequence.TakeOff> best =
        sequence(soonestMs, task -> Long.MAX_VALUE, ms -> 0, hurry);
    return best.stream()
        .mapToLong(
            takeOff -> takeOff.ms() - problem.tasks().get(takeOff.departure().task()).idealEndMs())
        .sum();
  }

  /**
   * The take-off times of the best sequence, by task.
   *
   * @param latestMs by when a flight must have gone, unless the order of being ready has it go
   *     later
   */
  public Map<Integer, Long> bestTimesMs(
      IntToLongFunction readyMs, IntToLongFunction latestMs, BooleanSupplier hurry) {
    int end = ends.iterator().next();
    LongUnaryOperator rateMs = ms -> ends.size() == 1 ? separations.rateMs(end, ms) : 0;
    Map<Integer, Long> timesMs = new HashMap<>();
    int leader = -1;
    for (int task :
        tasks.stream().sorted(Comparator.comparingLong(readyMs::applyAsLong)).toList()) {
      long leaderMs = timesMs.getOrDefault(leader, 0L);
      timesMs.put(
          task,
          leader < 0
              ? readyMs.applyAsLong(task)
              : Math.max(
                  readyMs.applyAsLong(task),
                  leaderMs
                      + Math.max(
                          separations.wakeMs(category(leader), category(task)),
                          rateMs.applyAsLong(leaderMs))));
      leader = task;
    }
    sequence(
            readyMs,
            task -> Math.max(timesMs.getOrDefault(task, 0L), latestMs.applyAsLong(task)),
            rateMs,
            hurry)
        .forEach(takeOff -> timesMs.put(takeOff.departure().task(), takeOff.ms()));
    return timesMs;
  }

  private int category(int task) {
    return separations.movement(problem.tasks().get(task)).wake();
  }

  /**
   * Where the search gives up, the two most alike categories become one with the lesser gaps of
   * each.
   */
  private List<TakeOffSequence.TakeOff> sequence(
      IntToLongFunction readyMs,
      IntToLongFunction latestMs,
      LongUnaryOperator rateMs,
      BooleanSupplier hurry) {
    List<Set<Integer>> classes = new ArrayList<>();
    tasks.stream()
        .map(this::category)
        .distinct()
        .sorted()
        .forEach(category -> classes.add(new HashSet<>(Set.of(category))));
    while (true) {
      List<TakeOffSequence.Departure> departures = new ArrayList<>();
      for (int task : tasks) {
        int category = category(task);
        int merged =
            IntStream.range(0, classes.size())
                .filter(index -> classes.get(index).contains(category))
                .findFirst()
                .orElseThrow();
        departures.add(
            new TakeOffSequence.Departure(
                task, merged, readyMs.applyAsLong(task), latestMs.applyAsLong(task)));
      }
      long[][] gapsMs = gapsMs(classes);
      Optional<TakeOffSequence.TakeOff> last =
          new TakeOffSequence(departures, gapsMs, rateMs)
              .solve(classes.size() == 1 ? () -> false : hurry);
      if (last.isPresent() || classes.size() == 1) {
        List<TakeOffSequence.TakeOff> takeOffs = new ArrayList<>();
        for (TakeOffSequence.TakeOff at = last.isPresent() ? last.get() : null;
            at != null;
            at = at.before()) {
          takeOffs.add(at);
        }
        return takeOffs;
      }
      int first =
          IntStream.range(0, classes.size() - 1)
              .boxed()
              .min(Comparator.comparingLong(index -> differenceMs(gapsMs, index, departures)))
              .orElseThrow();
      classes.get(first).addAll(classes.remove(first + 1));
    }
  }

  /** The least gaps between classes, cut down wherever going by a third would be shorter. */
  private long[][] gapsMs(List<Set<Integer>> classes) {
    long[][] gapsMs = new long[classes.size()][classes.size()];
    for (int leader = 0; leader < gapsMs.length; leader++) {
      Set<Integer> leaders = classes.get(leader);
      Arrays.setAll(
          gapsMs[leader],
          follower ->
              leaders.stream()
                  .flatMapToLong(
                      one ->
                          classes.get(follower).stream()
                              .mapToLong(other -> separations.wakeMs(one, other)))
                  .min()
                  .orElseThrow());
    }
    for (int via = 0; via < gapsMs.length; via++) {
      for (long[] row : gapsMs) {
        for (int follower = 0; follower < row.length; follower++) {
          row[follower] = Math.min(row[follower], row[via] + gapsMs[via][follower]);
        }
      }
    }
    return gapsMs;
  }

  /** Roughly how much separation is lost by merging a class with the next. */
  private static long differenceMs(
      long[][] gapsMs, int first, List<TakeOffSequence.Departure> departures) {
    long[] counts = new long[gapsMs.length];
    departures.forEach(departure -> counts[departure.category()]++);
    long sumMs = 0;
    for (int other = 0; other < gapsMs.length; other++) {
      sumMs +=
          counts[other]
              * (Math.abs(gapsMs[first][other] - gapsMs[first + 1][other])
                  + Math.abs(gapsMs[other][first] - gapsMs[other][first + 1]));
    }
    return sumMs * Math.min(counts[first], counts[first + 1]);
  }
}
