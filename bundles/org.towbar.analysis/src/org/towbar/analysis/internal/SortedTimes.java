package org.towbar.analysis.internal;

/** Searches sorted times. */
public final class SortedTimes {
  private SortedTimes() {}

  /** The index of the first time that is later than the given one; the length if none is. */
  public static int firstAfter(long[] sortedMs, long ms) {
    int low = 0;
    int high = sortedMs.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (sortedMs[middle] > ms) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }
}
