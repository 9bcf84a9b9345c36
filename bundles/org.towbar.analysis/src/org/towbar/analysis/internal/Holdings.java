package org.towbar.analysis.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;

/** Who holds each of a set of things, such as vertices or runways, and when. */
final class Holdings {
  /**
   * One flight's use of one thing. {@code step} is the first step of its route on which it does.
   */
  record Holding(int flight, int step, long fromMs, long untilMs) {}

  private final List<List<Holding>> holdings = new ArrayList<>();

  /** For each thing, the latest end among its holdings up to each; made when first asked for. */
  private final long[][] latestEndMs;

  Holdings(int things) {
    latestEndMs = new long[things][];
    for (int i = 0; i < things; i++) {
      holdings.add(new ArrayList<>(0));
    }
  }

  /** All holdings must be added before the first search. */
  void add(int thing, Holding holding) {
    holdings.get(thing).add(holding);
  }

  /** Visits the holdings of a thing that overlap a time span. */
  void during(int thing, long fromMs, long untilMs, Consumer<Holding> visitor) {
    List<Holding> all = holdings.get(thing);
    for (int i = SortedTimes.firstAfter(sort(thing), fromMs);
        i < all.size() && all.get(i).fromMs() < untilMs;
        i++) {
      if (all.get(i).untilMs() > fromMs) {
        visitor.accept(all.get(i));
      }
    }
  }

  private long[] sort(int thing) {
    if (latestEndMs[thing] == null) {
      List<Holding> all = holdings.get(thing);
      all.sort(Comparator.comparingLong(Holding::fromMs));
      long[] ends = new long[all.size()];
      for (int i = 0; i < ends.length; i++) {
        ends[i] = Math.max(all.get(i).untilMs(), i == 0 ? Long.MIN_VALUE : ends[i - 1]);
      }
      latestEndMs[thing] = ends;
    }
    return latestEndMs[thing];
  }
}
