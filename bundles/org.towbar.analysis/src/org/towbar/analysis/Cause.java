package org.towbar.analysis;

import java.util.Comparator;
import java.util.List;

/**
 * A stretch of one flight's delay, and what was to blame. Flights are indexes into {@link
 * Plan#flights}, and links into the plan's network.
 *
 * @param flight the flight that lost the time
 * @param atMs when the stretch began; for a detour, when it left its shortest path
 * @param link where it stood: its first link for a hold; for a detour, the link it turned onto
 * @param blockedLink where it would have met the obstacle
 * @param blocker the flight to blame, or {@link #NOBODY}
 * @param clearedMs when the obstacle was out of the way there
 */
public record Cause(
    int flight,
    Part part,
    Reason reason,
    long atMs,
    long ms,
    int link,
    int blockedLink,
    int blocker,
    long clearedMs) {
  /** Stands for the blocker of a closure, or of time lost for no reason. */
  public static final int NOBODY = -1;

  static List<Cause> longestFirst(List<Cause> causes) {
    return causes.stream().sorted(Comparator.comparingLong(Cause::ms).reversed()).toList();
  }

  public boolean hasBlocker() {
    return blocker != NOBODY;
  }
}
