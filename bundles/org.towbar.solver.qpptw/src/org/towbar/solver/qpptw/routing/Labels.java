package org.towbar.solver.qpptw.routing;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/**
 * The states of one search. A label says that an aircraft can be at the end of an arc at some time,
 * or at any later one until its window closes, by a route of some cost. One arc has labels for each
 * window: keeping only the earliest would lose the routes that must wait for the next.
 */
final class Labels {

  static final int NONE = -1;

  private static final int ARC = 0;
  private static final int PARENT = 1;
  private static final int SIBLING = 2;
  private static final int VISITED = 3;
  private static final int ENTER = 0;
  private static final int AT = 1;
  private static final int CLOSE = 2;
  private static final int COST = 3;
  private static final int FIELDS = 4;

  private final int[] lastOnArc;
  private final Map<Integer, Start.Window> starts = new HashMap<>();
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
    starts.clear();
  }

  int add(int arc, int parent, long enterMs, long atMs, long closeMs, long costMs) {
    int base = FIELDS * count;
    if (base == ints.length) {
      ints = Arrays.copyOf(ints, 2 * base);
      times = Arrays.copyOf(times, 2 * base);
    }
    ints[base + ARC] = arc;
    ints[base + PARENT] = parent;
    ints[base + SIBLING] = lastOnArc[arc];
    ints[base + VISITED] = 0;
    times[base + ENTER] = enterMs;
    times[base + AT] = atMs;
    times[base + CLOSE] = closeMs;
    times[base + COST] = costMs;
    lastOnArc[arc] = count;
    return count++;
  }

  /** Adds a label with no parent, for the end of an opening. */
  int add(Start.Window window, long costMs) {
    Start start = window.start();
    starts.put(count, window);
    return add(
        start.opening().lastArc(),
        NONE,
        window.firstMs(),
        window.firstMs() + start.durationMs(),
        window.closeMs(),
        costMs);
  }

  /** Whether a window has a label that is no later and no dearer. */
  boolean isMatched(int arc, long closeMs, long atMs, long costMs) {
    for (int other = lastOnArc[arc]; other != NONE; other = ints[FIELDS * other + SIBLING]) {
      if (closeMs(other) == closeMs && atMs(other) <= atMs && costMs(other) <= costMs) {
        return true;
      }
    }
    return false;
  }

  /**
   * Marks a label as visited, unless its window has a better one by now, or has had its share of
   * visits.
   */
  boolean visit(int label, int mostVisits) {
    int visits = 0;
    for (int other = lastOnArc[arc(label)]; other != NONE; other = ints[FIELDS * other + SIBLING]) {
      if (closeMs(other) == closeMs(label)) {
        visits += ints[FIELDS * other + VISITED];
        if (visits >= mostVisits
            || other > label
                && atMs(other) <= atMs(label)
                && costMs(other) <= costMs(label)
                && parent(other) != NONE) {
          return false;
        }
      }
    }
    ints[FIELDS * label + VISITED] = 1;
    return true;
  }

  /** The window of a label with no parent. */
  Start.Window start(int label) {
    return Objects.requireNonNull(starts.get(label));
  }

  int arc(int label) {
    return ints[FIELDS * label + ARC];
  }

  int parent(int label) {
    return ints[FIELDS * label + PARENT];
  }

  /** When it enters the arc, or for a label with no parent the first step of its opening. */
  long enterMs(int label) {
    return times[FIELDS * label + ENTER];
  }

  long atMs(int label) {
    return times[FIELDS * label + AT];
  }

  long closeMs(int label) {
    return times[FIELDS * label + CLOSE];
  }

  long costMs(int label) {
    return times[FIELDS * label + COST];
  }
}
