package org.towbar.solver;

import java.util.Arrays;
import java.util.List;

/** Lists of ints, one for each key, packed into one array. */
final class Buckets {
  private final int[] starts;
  private final int[] items;

  private Buckets(int[] starts, int[] items) {
    this.starts = starts;
    this.items = items;
  }

  /** A key's items lie from {@code start(key)} up to {@code start(key + 1)}. */
  int start(int key) {
    return starts[key];
  }

  int item(int index) {
    return items[index];
  }

  List<Integer> items(int key) {
    return Arrays.stream(items, starts[key], starts[key + 1]).boxed().toList();
  }

  int size() {
    return items.length;
  }

  /** Takes items in any order of keys, and keeps their order within a key. */
  static final class Builder {
    private final int[] starts;
    private int[] pairs = new int[256];
    private int used;

    Builder(int keys) {
      starts = new int[keys + 1];
    }

    void add(int key, int item) {
      if (used == pairs.length) {
        pairs = Arrays.copyOf(pairs, 2 * used);
      }
      pairs[used++] = key;
      pairs[used++] = item;
      starts[key]++;
    }

    Buckets build() {
      for (int key = 1; key < starts.length; key++) {
        starts[key] += starts[key - 1];
      }
      int[] items = new int[used / 2];
      for (int i = used - 2; i >= 0; i -= 2) {
        items[--starts[pairs[i]]] = pairs[i + 1];
      }
      return new Buckets(starts, items);
    }
  }
}
