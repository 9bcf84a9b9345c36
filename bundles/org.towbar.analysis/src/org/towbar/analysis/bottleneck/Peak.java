package org.towbar.analysis.bottleneck;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import org.towbar.model.Clock;

/**
 * The shortest run of quarter hours that holds at least half of some delay.
 *
 * @param ms the delay that began within it
 */
public record Peak(long fromMs, long untilMs, long ms) {
  static final long QUARTER_MS = 15 * 60_000;

  /** The sums are by the number of the quarter hour, and there must be one at least. */
  static Peak of(SortedMap<Long, Long> msByQuarter) {
    List<Long> quarters = List.copyOf(msByQuarter.keySet());
    List<Long> sums = List.copyOf(msByQuarter.values());
    long totalMs = sums.stream().mapToLong(Long::longValue).sum();
    List<Peak> candidates = new ArrayList<>();
    long withinMs = 0;
    int first = 0;
    for (int last = 0; last < sums.size(); last++) {
      withinMs += sums.get(last);
      while (first < last && 2 * (withinMs - sums.get(first)) >= totalMs) {
        withinMs -= sums.get(first++);
      }
      if (2 * withinMs >= totalMs) {
        candidates.add(
            new Peak(
                quarters.get(first) * QUARTER_MS, (quarters.get(last) + 1) * QUARTER_MS, withinMs));
      }
    }
    return Collections.min(
        candidates,
        Comparator.<Peak>comparingLong(peak -> peak.untilMs - peak.fromMs)
            .thenComparingLong(peak -> -peak.ms));
  }

  /** Such as {@code 06:15 to 08:00}. */
  public String text() {
    return Clock.hourAndMinute(fromMs) + " to " + Clock.hourAndMinute(untilMs);
  }
}
