package org.towbar.solver.lp.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The sets of flights that are tied together by orders. Each is an LP of its own. */
final class Groups {
  private final int[] parents;

  /** Each group's flights form a ring, so that two groups merge by one swap. */
  private final int[] ring;

  private final List<Integer> touched = new ArrayList<>();

  Groups(int flightCount) {
    parents = IntStream.range(0, flightCount).toArray();
    ring = parents.clone();
  }

  void join(int one, int other) {
    int kept = root(one);
    int merged = root(other);
    if (kept != merged) {
      parents[merged] = kept;
      int after = ring[kept];
      ring[kept] = ring[merged];
      ring[merged] = after;
    }
    touched.add(kept);
  }

  /** The flights, in ascending order, of each group that was joined since the last call. */
  List<int[]> takeChanged() {
    List<int[]> changed = touched.stream().map(this::root).distinct().map(this::members).toList();
    touched.clear();
    return changed;
  }

  private int[] members(int root) {
    int size = 1;
    for (int flight = ring[root]; flight != root; flight = ring[flight]) {
      size++;
    }
    int[] members = new int[size];
    for (int i = 0, flight = root; i < size; i++, flight = ring[flight]) {
      members[i] = flight;
    }
    Arrays.sort(members);
    return members;
  }

  private int root(int flight) {
    int at = flight;
    while (parents[at] != at) {
      parents[at] = parents[parents[at]];
      at = parents[at];
    }
    return at;
  }
}
