package org.towbar.analysis.internal;

import java.util.List;
import org.towbar.analysis.Reason;

/**
 * One link of a run that a flight might have made, had it set off at some moment of a time span and
 * never stopped.
 *
 * @param rank how many links of the run come before it
 * @param offsetMs how long after setting off it would enter the link
 * @param fromMs the first moment of setting off, as {@code untilMs} is just after the last
 */
record Passage(int flight, int rank, int link, long offsetMs, long ms, long fromMs, long untilMs) {

  /** The same, beginning this much later and lasting another time. */
  Passage part(long laterMs, long otherMs) {
    return new Passage(flight, rank, link, offsetMs + laterMs, otherMs, fromMs, untilMs);
  }

  long earliestMs() {
    return fromMs + offsetMs;
  }

  long latestMs() {
    return untilMs - 1 + offsetMs + ms;
  }

  /** Notes the moments of setting off that something in the way during a time span rules out. */
  void blockedBy(
      Reason reason, int blocker, long blockedFromMs, long blockedUntilMs, List<Obstacle> into) {
    if (blocker != flight && blockedFromMs < latestMs() && blockedUntilMs > earliestMs()) {
      into.add(
          new Obstacle(
              reason, blocker, this, blockedFromMs - offsetMs - ms, blockedUntilMs - offsetMs));
    }
  }
}
