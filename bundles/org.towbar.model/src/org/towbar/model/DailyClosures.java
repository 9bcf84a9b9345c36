package org.towbar.model;

import java.util.List;

/** Refuses daily closures that would keep an aircraft waiting for ever. */
final class DailyClosures {
  private static final long SHORTEST_OPENING_MINUTES = 10;

  private DailyClosures() {}

  static void requireOpening(String edgeId, List<TimeSpan> closures) {
    if (closures.isEmpty()) {
      return;
    }
    List<TimeSpan> daily = closures.stream().filter(TimeSpan::daily).toList();
    if (!daily.isEmpty() && daily.stream().noneMatch(one -> isOpenFrom(one.untilMs(), daily))) {
      throw new IllegalArgumentException(
          "The daily closures of edge "
              + edgeId
              + " never leave it open for "
              + SHORTEST_OPENING_MINUTES
              + " minutes. Mark it as closed instead.");
    }
  }

  private static boolean isOpenFrom(long ms, List<TimeSpan> closures) {
    return closures.stream()
        .noneMatch(closure -> closure.overlaps(ms, ms + SHORTEST_OPENING_MINUTES * 60_000));
  }
}
