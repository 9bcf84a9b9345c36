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

  /** For each thing, the latest end among its holdings up to each. */
  private final long[][] latestEndMs;

  Holdings(int things) {
    latestEndMs = new long[things][];
    for (int i = 0; i < things; i++) {
      holdings.add(new ArrayList<>(0));
    }
  }

  void add(int thing, Holding holding) {
    holdings.get(thing).add(holding);
  }

  /** Visits the holdings of a thing that overlap a time span. */
  void during(int thing, long fromMs, long untilMs, Consumer<Holding> visitor) {
    List<Holding> all = holdings.get(thing);
    for (int i = SortedTimes.firstAfter(latestEndMs[thing], fromMs);
        i < all.size() && all.get(i).fromMs() < untilMs;
        i++) {
      if (all.get(i).untilMs() > fromMs) {
        visitor.accept(all.get(i));
      }
    }
  }

  /** Call this once all holdings are added. Any thread may then search. */
  void sort() {
    for (int thing = 0; thing < latestEndMs.length; thing++) {
      List<Holding> all = holdings.get(thing);
      all.sort(Comparator.comparingLong(Holding::fromMs));
      long[] ends = new long[all.size()];
      for (int i = 0; i < ends.length; i++) {
        ends[i] = Math.max(all.get(i).untilMs(), i == 0 ? Long.MIN_VALUE : ends[i - 1]);
      }
      latestEndMs[thing] = ends;
    }
  }
}
