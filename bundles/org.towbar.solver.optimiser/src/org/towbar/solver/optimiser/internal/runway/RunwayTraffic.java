package org.towbar.solver.optimiser.internal.runway;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.towbar.model.Rule;
import org.towbar.solver.Course;
import org.towbar.solver.Problem;
import org.towbar.solver.Task;
import org.towbar.solver.runway.RunwayMovement;
import org.towbar.solver.runway.Separations;

/**
 * Movements that all keep their distance from each other, and their least delay if nothing else
 * held them up.
 */
final class RunwayTraffic {
  private final Separations separations;
  private final List<Visit> visits;

  /**
   * One flight's use of the runway.
   *
   * @param movement with the least time on the runway that any of its routes has
   * @param freeMs until when it can use the runway and still have no delay
   */
  private record Visit(int task, RunwayMovement movement, long readyMs, long freeMs) {}

  private RunwayTraffic(Separations separations, List<Visit> visits) {
    this.separations = separations;
    this.visits = visits;
  }

  /** None unless wake separation holds. */
  static List<RunwayTraffic> all(
      Problem problem, Separations separations, IntToLongFunction soonestMs) {
    Map<Set<Integer>, List<Visit>> byEnds = new IdentityHashMap<>();
    List<Set<Integer>> inOrder = new ArrayList<>();
    for (int index = 0;
        problem.settings().follows(Rule.WAKE_SEPARATION) && index < problem.tasks().size();
        index++) {
      if (separations.isSeparated(problem.tasks().get(index))) {
        Visit visit = visit(problem, separations, index, soonestMs);
        int end = visit.movement().end();
        Set<Integer> ends =
            inOrder.stream()
                .filter(
                    known -> known.stream().allMatch(other -> separations.shareWake(end, other)))
                .findFirst()
                .orElseGet(HashSet::new);
        if (ends.isEmpty()) {
          inOrder.add(ends);
        }
        ends.add(end);
        byEnds.computeIfAbsent(ends, key -> new ArrayList<>()).add(visit);
      }
    }
    return inOrder.stream()
        .map(ends -> new RunwayTraffic(separations, Objects.requireNonNull(byEnds.get(ends))))
        .toList();
  }

  /** An arrival that lands late may win some time back by a short cut, such as across a runway. */
  private static Visit visit(
      Problem problem, Separations separations, int index, IntToLongFunction soonestMs) {
    Task task = problem.tasks().get(index);
    if (!task.lands()) {
      return new Visit(
          index, separations.atLeast(task, 0), soonestMs.applyAsLong(index), task.idealEndMs());
    }
    Course course = problem.courseByTimeAlone(task);
    long quickestMs = course.openings().stream().mapToLong(course::unimpededMs).min().orElseThrow();
    long rollMs =
        course.openings().stream()
            .mapToLong(opening -> opening.path().rollMs())
            .min()
            .orElseThrow();
    return new Visit(
        index,
        separations.atLeast(task, rollMs),
        problem.earliestBeginMs(task),
        task.idealEndMs() - quickestMs);
  }

  List<Integer> tasks() {
    return visits.stream().map(Visit::task).toList();
  }

  RunwayTraffic only(boolean landings) {
    return new RunwayTraffic(
        separations,
        visits.stream().filter(visit -> visit.movement().lands() == landings).toList());
  }

  boolean isMixed() {
    return visits.stream().map(visit -> visit.movement().lands()).distinct().count() > 1;
  }

  /**
   * Where there are too many kinds or the search gives up, the two most alike become one with the
   * lesser gaps of each.
   */
  long leastDelayMs(int mostKinds, BooleanSupplier hurry) {
    Map<Integer, List<Visit>> byCategory = new TreeMap<>();
    visits.forEach(
        visit ->
            byCategory
                .computeIfAbsent(
                    (visit.movement().lands() ? 100 : 0) + visit.movement().wake(),
                    key -> new ArrayList<>())
                .add(visit));
    List<List<Visit>> kinds = new ArrayList<>(byCategory.values());
    int fewest = isMixed() ? 2 : 1;
    while (!kinds.isEmpty()) {
      long[][] gapsMs = gapsMs(kinds);
      List<ExactSequence.Movement> movements =
          IntStream.range(0, kinds.size())
              .boxed()
              .flatMap(
                  kind ->
                      kinds.get(kind).stream()
                          .map(visit -> new ExactSequence.Movement(kind, visit.readyMs())))
              .toList();
      OptionalLong leastMs =
          kinds.size() > mostKinds
              ? OptionalLong.empty()
              : new ExactSequence(movements, gapsMs)
                  .leastDelayMs(kinds.size() <= fewest ? () -> false : hurry);
      if (leastMs.isPresent()) {
        return Math.max(
            0,
            leastMs.getAsLong()
                + visits.stream().mapToLong(visit -> visit.readyMs() - visit.freeMs()).sum());
      }
      if (kinds.size() == 1) {
        break;
      }
      int first =
          IntStream.range(0, kinds.size() - 1)
              .boxed()
              .min(Comparator.comparingLong(kind -> lossMs(gapsMs, kinds, kind)))
              .orElseThrow();
      kinds.get(first).addAll(kinds.remove(first + 1));
    }
    return 0;
  }

  /** The least gaps between kinds, cut down wherever going by a third would be shorter. */
  private long[][] gapsMs(List<List<Visit>> kinds) {
    List<List<RunwayMovement>> distinct =
        kinds.stream().map(kind -> kind.stream().map(Visit::movement).distinct().toList()).toList();
    long[][] gapsMs = new long[kinds.size()][kinds.size()];
    for (int leader = 0; leader < gapsMs.length; leader++) {
      List<RunwayMovement> leaders = distinct.get(leader);
      Arrays.setAll(
          gapsMs[leader],
          follower ->
              leaders.stream()
                  .flatMapToLong(
                      one ->
                          distinct.get(follower).stream()
                              .mapToLong(other -> separations.leastMs(one, other)))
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

  /**
   * Roughly how much separation is lost by merging a kind with the next. Landings and take-offs are
   * merged last.
   */
  private static long lossMs(long[][] gapsMs, List<List<Visit>> kinds, int first) {
    if (kinds.get(first).get(0).movement().lands()
        != kinds.get(first + 1).get(0).movement().lands()) {
      return Long.MAX_VALUE;
    }
    long sumMs = 0;
    for (int other = 0; other < gapsMs.length; other++) {
      sumMs +=
          kinds.get(other).size()
              * (Math.abs(gapsMs[first][other] - gapsMs[first + 1][other])
                  + Math.abs(gapsMs[other][first] - gapsMs[other][first + 1]));
    }
    return sumMs * Math.min(kinds.get(first).size(), kinds.get(first + 1).size());
  }
}
