package org.towbar.solver.qpptw.routing;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.towbar.solver.runway.RunwaySchedule;

/**
 * The times at which one thing is taken: spans that do not overlap, in order. Not thread-safe.
 *
 * <p>The arrays keep their spare room where the last change was. The next change is nearly always
 * close to that in time, so it moves a few spans and not a week's.
 */
public final class Timeline {
  static final long FOREVER = RunwaySchedule.NEVER;
  static final int NOBODY = -1;

  private static final int FIRST_CAPACITY = 32;

  /** Start and end of each span in turn, closed by a span at {@link #FOREVER}. */
  private long[] spans = {FOREVER, FOREVER};

  private int[] owners = {NOBODY};
  private int gapStart;
  private int gapLength;

  /**
   * The last answer of {@link #firstEndingAfter}. The next is nearly always the same or beside it.
   */
  private int cursor;

  /**
   * A time less a duration. {@link #FOREVER} stays what it is, so that equal windows stay equal.
   */
  static long before(long ms, long durationMs) {
    return ms == FOREVER ? FOREVER : ms - durationMs;
  }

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
    return spans[2 * slot(index)];
  }

  long untilMs(int index) {
    return spans[2 * slot(index) + 1];
  }

  /** The first time, from the one given, at which it is free for the given duration. */
  long nextFreeMs(long ms, long durationMs) {
    long free = ms;
    for (int index = firstEndingAfter(ms); fromMs(index) < free + durationMs; index++) {
      free = untilMs(index);
    }
    return free;
  }

  public boolean isFree(long fromMs, long untilMs) {
    return fromMs(firstEndingAfter(fromMs)) >= untilMs;
  }

  int owner(int index) {
    return owners[slot(index)];
  }

  /** Names the flights that have it at some time within a span. */
  void owners(long fromMs, long untilMs, IntConsumer found) {
    for (int index = firstEndingAfter(fromMs); fromMs(index) < untilMs; index++) {
      if (owner(index) != NOBODY) {
        found.accept(owner(index));
      }
    }
  }

  /** Takes a span that is free. */
  void add(long fromMs, long untilMs, int owner) {
    if (gapLength == 0) {
      grow();
    }
    moveGap(firstEndingAfter(fromMs));
    spans[2 * gapStart] = fromMs;
    spans[2 * gapStart + 1] = untilMs;
    owners[gapStart++] = owner;
    gapLength--;
  }

  /** Takes a span for nobody in particular, merging it with those that it overlaps. */
  public void block(long fromMs, long untilMs) {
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
    moveGap(firstEndingAfter(fromMs));
    gapLength++;
  }

  void clear() {
    cursor = 0;
    gapStart = 0;
    gapLength = owners.length - 1;
  }

  private int slot(int index) {
    return index < gapStart ? index : index + gapLength;
  }

  private void moveGap(int index) {
    for (; gapStart > index; gapStart--) {
      copy(gapStart - 1, gapStart - 1 + gapLength);
    }
    for (; gapStart < index; gapStart++) {
      copy(gapStart + gapLength, gapStart);
    }
  }

  private void grow() {
    int size = owners.length;
    owners = Arrays.copyOf(owners, Math.max(FIRST_CAPACITY, 2 * size));
    spans = Arrays.copyOf(spans, 2 * owners.length);
    copy(size - 1, owners.length - 1);
    gapStart = size - 1;
    gapLength = owners.length - size;
  }

  private void copy(int from, int to) {
    spans[2 * to] = spans[2 * from];
    spans[2 * to + 1] = spans[2 * from + 1];
    owners[to] = owners[from];
  }
}
