package org.towbar.solver.qpptw.routing;

import java.util.Arrays;

/** A binary heap of labels, least key first; on a tie the least rest, then the oldest label. */
final class LabelQueue {
  private long[] keys = new long[64];
  private long[] ties = new long[64];
  private int size;

  void clear() {
    size = 0;
  }

  boolean isEmpty() {
    return size == 0;
  }

  long leastKey() {
    return keys[0];
  }

  void push(long key, int restMs, int label) {
    if (size == keys.length) {
      keys = Arrays.copyOf(keys, 2 * size);
      ties = Arrays.copyOf(ties, 2 * size);
    }
    long tie = (long) restMs << Integer.SIZE | label;
    int at = size++;
    while (at > 0 && !precedes((at - 1) >> 1, key, tie)) {
      at = move((at - 1) >> 1, at);
    }
    keys[at] = key;
    ties[at] = tie;
  }

  int pop() {
    int label = (int) ties[0];
    long key = keys[--size];
    long tie = ties[size];
    int at = 0;
    for (int child = 1; child < size; child = 2 * at + 1) {
      if (child + 1 < size && precedes(child + 1, keys[child], ties[child])) {
        child++;
      }
      if (!precedes(child, key, tie)) {
        break;
      }
      at = move(child, at);
    }
    keys[at] = key;
    ties[at] = tie;
    return label;
  }

  private boolean precedes(int index, long key, long tie) {
    return keys[index] < key || keys[index] == key && ties[index] < tie;
  }

  private int move(int from, int to) {
    keys[to] = keys[from];
    ties[to] = ties[from];
    return from;
  }
}
