package org.towbar.analysis.internal;

import org.towbar.analysis.Reason;

/**
 * Something that a flight would meet on a passage if it set off from {@code fromMs} to {@code
 * untilMs}.
 */
record Obstacle(Reason reason, int blocker, Passage passage, long fromMs, long untilMs) {
  boolean covers(long ms) {
    return fromMs <= ms && ms < untilMs;
  }

  long clearedMs() {
    return untilMs + passage.offsetMs();
  }
}
