package org.towbar.analysis.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.Nullable;
import org.towbar.analysis.Cause;
import org.towbar.analysis.Reason;

/**
 * Shares a time of standing still among the obstacles that ruled out setting off.
 *
 * <p>It works backwards from the moment of moving off, since what cleared the way then is what the
 * flight was really waiting for. Others that merely used the taxiway meanwhile get no blame, unless
 * the later obstacle does not reach back far enough.
 */
final class Blame {
  /** A stretch of the time and its obstacle, or none if setting off was possible. */
  record Share(long fromMs, long untilMs, @Nullable Obstacle obstacle) {}

  private Blame() {}

  /** Finds all that rules out setting off at some time within a span. */
  interface Finder {
    List<Obstacle> find(long fromMs, long untilMs);
  }

  /**
   * The shares in order of time. They cover the span exactly.
   *
   * <p>A flight would have lost the time in which its runway was taken by any route, so the runway
   * is blamed before the aircraft queueing for it. Other obstacles are looked for only where the
   * runway was free.
   */
  static List<Share> share(long fromMs, long untilMs, List<Obstacle> onRunway, Finder others) {
    NavigableMap<Long, Obstacle> busy = busy(onRunway);
    Deque<Share> shares = new ArrayDeque<>();
    for (long cursorMs = untilMs; cursorMs > fromMs; cursorMs = shares.getFirst().fromMs()) {
      Map.Entry<Long, Obstacle> last = busy.lowerEntry(cursorMs);
      if (last != null && last.getValue().untilMs() >= cursorMs) {
        shares.addFirst(new Share(Math.max(fromMs, last.getKey()), cursorMs, last.getValue()));
        continue;
      }
      long freeMs = last == null ? fromMs : Math.max(fromMs, last.getValue().untilMs());
      List<Share> gap = share(freeMs, cursorMs, others.find(freeMs, cursorMs));
      Obstacle after = shares.isEmpty() ? null : shares.getFirst().obstacle();
      for (int i = gap.size() - 1; i >= 0; i--) {
        Obstacle obstacle = gap.get(i).obstacle();
        // A pushback that made it miss a free runway is to blame for as long as it lasted.
        long startMs =
            i == 0 && obstacle != null && obstacle.reason() == Reason.PUSHBACK
                ? Math.max(fromMs, Math.min(freeMs, obstacle.fromMs()))
                : gap.get(i).fromMs();
        shares.addFirst(
            new Share(startMs, gap.get(i).untilMs(), obstacle == null ? after : obstacle));
      }
    }
    return List.copyOf(shares);
  }

  /** Each obstacle that reaches beyond all earlier ones, by the time from which it alone does. */
  private static NavigableMap<Long, Obstacle> busy(List<Obstacle> obstacles) {
    NavigableMap<Long, Obstacle> busy = new TreeMap<>();
    long reachedMs = Long.MIN_VALUE;
    for (Obstacle obstacle :
        obstacles.stream().sorted(Comparator.comparingLong(Obstacle::fromMs)).toList()) {
      if (obstacle.untilMs() > reachedMs) {
        busy.put(Math.max(reachedMs, obstacle.fromMs()), obstacle);
        reachedMs = obstacle.untilMs();
      }
    }
    return busy;
  }

  private static List<Share> share(long fromMs, long untilMs, List<Obstacle> obstacles) {
    List<Share> shares = new ArrayList<>();
    Obstacle current = last(untilMs, obstacles);
    long cursorMs = untilMs;
    while (cursorMs > fromMs) {
      long reachMs = current == null ? cursorMs : reachMs(current, cursorMs, obstacles);
      Obstacle next = reachMs <= fromMs ? null : before(reachMs, current, obstacles);
      // A gap before an obstacle is that obstacle's too: the flight had to let it go first.
      long splitMs = next == null ? fromMs : next.untilMs() < cursorMs ? next.untilMs() : reachMs;
      shares.add(new Share(splitMs, cursorMs, current));
      cursorMs = splitMs;
      current = next;
    }
    Collections.reverse(shares);
    return shares;
  }

  /** Clearance is blamed only for the time that it adds to an aircraft's being right in the way. */
  private static long reachMs(Obstacle current, long cursorMs, List<Obstacle> obstacles) {
    if (current.reason() != Reason.CLEARANCE) {
      return current.fromMs();
    }
    return obstacles.stream()
        .filter(other -> other.blocker() == current.blocker() && other.reason() != Reason.CLEARANCE)
        .mapToLong(Obstacle::untilMs)
        .filter(ms -> ms < cursorMs)
        .reduce(current.fromMs(), Math::max);
  }

  /** What still stood in the way just before moving off; best, what ended exactly then. */
  private static @Nullable Obstacle last(long untilMs, List<Obstacle> obstacles) {
    return least(
        obstacles,
        obstacle -> obstacle.covers(untilMs - 1),
        Comparator.<Obstacle, Boolean>comparing(obstacle -> obstacle.untilMs() != untilMs)
            .thenComparing(obstacle -> obstacle.reason() == Reason.CLEARANCE)
            .thenComparingInt(obstacle -> obstacle.passage().rank())
            .thenComparingLong(Obstacle::fromMs));
  }

  /** What stood in the way just before a time, or failing that most recently before it. */
  private static @Nullable Obstacle before(
      long ms, @Nullable Obstacle current, List<Obstacle> obstacles) {
    int blocker = current == null ? Cause.NOBODY : current.blocker();
    int rank = current == null ? 0 : current.passage().rank();
    return least(
        obstacles,
        obstacle -> obstacle.fromMs() < ms,
        Comparator.<Obstacle>comparingLong(obstacle -> Math.max(0, ms - obstacle.untilMs()))
            .thenComparing(obstacle -> obstacle.blocker() != blocker)
            .thenComparing(obstacle -> obstacle.reason() == Reason.CLEARANCE)
            .thenComparingInt(obstacle -> Math.abs(obstacle.passage().rank() - rank))
            .thenComparingLong(
                obstacle ->
                    obstacle.blocker() == blocker ? obstacle.fromMs() : -obstacle.untilMs()));
  }

  private static @Nullable Obstacle least(
      List<Obstacle> obstacles, Predicate<Obstacle> eligible, Comparator<Obstacle> order) {
    Obstacle least = null;
    for (Obstacle obstacle : obstacles) {
      if (eligible.test(obstacle) && (least == null || order.compare(obstacle, least) < 0)) {
        least = obstacle;
      }
    }
    return least;
  }
}
