package org.towbar.solver.qpptw.internal.search;

import java.util.Arrays;

/**
 * The states of one search. A label says that an aircraft can be at the end of an arc at some time,
 * and stay there until its free window closes. One arc has a label for each window: keeping only
 * the earliest would lose the routes that must wait for the next.
 */
final class Labels {
  static final int NONE = -1;

  private static final int ARC = 0;
  private static final int PARENT = 1;
  private static final int SIBLING = 2;
  private static final int ENTER = 0;
  private static final int AT = 1;
  private static final int CLOSE = 2;
  private static final int FIELDS = 3;

  private final int[] lastOnArc;
  private int[] ints = new int[FIELDS * 256];
  private long[] times = new long[FIELDS * 256];
  private int count;

  Labels(int arcCount) {
    lastOnArc = new int[arcCount];
    Arrays.fill(lastOnArc, NONE);
  }

  void clear() {
    for (int label = 0; label < count; label++) {
      lastOnArc[arc(label)] = NONE;
    }
    count = 0;
  }

  int add(int arc, int parent, long enterMs, long atMs, long closeMs) {
    int base = FIELDS * count;
    if (base == ints.length) {
      ints = Arrays.copyOf(ints, 2 * base);
      times = Arrays.copyOf(times, 2 * base);
    }
    ints[base + ARC] = arc;
    ints[base + PARENT] = parent;
    ints[base + SIBLING] = lastOnArc[arc];
    times[base + ENTER] = enterMs;
    times[base + AT] = atMs;
    times[base + CLOSE] = closeMs;
    lastOnArc[arc] = count;
    return count++;
  }

  /** The newest label for an arc's window, which is its best; or {@link #NONE}. */
  int find(int arc, long closeMs) {
    int label = lastOnArc[arc];
    while (label != NONE && closeMs(label) != closeMs) {
      label = ints[FIELDS * label + SIBLING];
    }
    return label;
  }

  int count() {
    return count;
  }

  int arc(int label) {
    return ints[FIELDS * label + ARC];
  }

  int parent(int label) {
    return ints[FIELDS * label + PARENT];
  }

  long enterMs(int label) {
    return times[FIELDS * label + ENTER];
  }

  long atMs(int label) {
    return times[FIELDS * label + AT];
  }

  long closeMs(int label) {
    return times[FIELDS * label + CLOSE];
  }
}
