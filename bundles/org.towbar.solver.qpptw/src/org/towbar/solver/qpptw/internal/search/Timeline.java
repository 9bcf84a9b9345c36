package org.towbar.solver.qpptw.internal.search;

import java.util.Arrays;
import java.util.function.IntConsumer;

/** The times at which one thing is taken: spans that do not overlap, in order. Not thread-safe. */
final class Timeline {
  static final long FOREVER = Long.MAX_VALUE / 4;
  static final int NOBODY = -1;

  /** Start and end of each span in turn, closed by a span at {@link #FOREVER}. */
  private long[] spans = {FOREVER, FOREVER, 0, 0, 0, 0, 0, 0};

  private int[] owners = new int[4];
  private int size;

  /**
   * The last answer of {@link #firstEndingAfter}. The next is nearly always the same or beside it.
   */
  private int cursor;

  /** The index of the first span that ends after a time. There always is one. */
  int firstEndingAfter(long ms) {
    int index = cursor;
    while (untilMs(index) <= ms) {
      index++;
    }
    while (index > 0 && untilMs(index - 1) > ms) {
      index--;
    }
    cursor = index;
    return index;
  }

  long fromMs(int index) {
    return spans[2 * index];
  }

  long untilMs(int index) {
    return spans[2 * index + 1];
  }

  /** The first time, from the one given, at which it is free for the given duration. */
  long nextFreeMs(long ms, long durationMs) {
    long free = ms;
    for (int index = firstEndingAfter(ms); fromMs(index) < free + durationMs; index++) {
      free = untilMs(index);
    }
    return free;
  }

  int owner(int index) {
    return owners[index];
  }

  /** Names the flights that have it at some time within a span. */
  void owners(long fromMs, long untilMs, IntConsumer found) {
    for (int index = firstEndingAfter(fromMs); fromMs(index) < untilMs; index++) {
      if (owners[index] != NOBODY) {
        found.accept(owners[index]);
      }
    }
  }

  /** Takes a span that is free. */
  void add(long fromMs, long untilMs, int owner) {
    if (size + 2 > owners.length) {
      owners = Arrays.copyOf(owners, 2 * owners.length);
      spans = Arrays.copyOf(spans, 2 * spans.length);
    }
    int index = firstEndingAfter(fromMs);
    spans[2 * size + 2] = FOREVER;
    spans[2 * size + 3] = FOREVER;
    for (int i = size++; i > index; i--) {
      copy(i - 1, i);
    }
    spans[2 * index] = fromMs;
    spans[2 * index + 1] = untilMs;
    owners[index] = owner;
  }

  /** Takes a span for nobody in particular, merging it with those that it overlaps. */
  void block(long fromMs, long untilMs) {
    long from = fromMs;
    long until = untilMs;
    for (int index = firstEndingAfter(from);
        fromMs(index) < until;
        index = firstEndingAfter(from)) {
      from = Math.min(from, fromMs(index));
      until = Math.max(until, untilMs(index));
      remove(fromMs(index));
    }
    if (from < until) {
      add(from, until, NOBODY);
    }
  }

  /** Frees the span that starts at this time. */
  void remove(long fromMs) {
    for (int i = firstEndingAfter(fromMs); i < size; i++) {
      copy(i + 1, i);
    }
    size--;
  }

  void clear() {
    size = 0;
    cursor = 0;
    spans[0] = FOREVER;
    spans[1] = FOREVER;
  }

  private void copy(int from, int to) {
    spans[2 * to] = spans[2 * from];
    spans[2 * to + 1] = spans[2 * from + 1];
    owners[to] = owners[from];
  }
}
