package org.towbar.analysis.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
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

  /** The shares in order of time. They cover the span exactly. */
  static List<Share> share(long fromMs, long untilMs, List<Obstacle> obstacles) {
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
            .thenComparingInt(obstacle -> obstacle.leg().rank())
            .thenComparingLong(Obstacle::fromMs));
  }

  /** What stood in the way just before a time, or failing that most recently before it. */
  private static @Nullable Obstacle before(
      long ms, @Nullable Obstacle current, List<Obstacle> obstacles) {
    int blocker = current == null ? Cause.NOBODY : current.blocker();
    int rank = current == null ? 0 : current.leg().rank();
    return least(
        obstacles,
        obstacle -> obstacle.fromMs() < ms,
        Comparator.<Obstacle>comparingLong(obstacle -> Math.max(0, ms - obstacle.untilMs()))
            .thenComparing(obstacle -> obstacle.blocker() != blocker)
            .thenComparing(obstacle -> obstacle.reason() == Reason.CLEARANCE)
            .thenComparingInt(obstacle -> Math.abs(obstacle.leg().rank() - rank))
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
