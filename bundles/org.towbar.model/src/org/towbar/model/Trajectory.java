package org.towbar.model;

import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A path through a network, with times. On step {@code i} the aircraft is on {@code link(i)}, going
 * from {@code vertex(i)} to {@code vertex(i + 1)}, during {@code [timeMs(i), timeMs(i + 1))}. That
 * includes any wait at the end of the link.
 */
public final class Trajectory {
  private final int[] vertices;
  private final int[] links;
  private final long[] timesMs;

  /** Copies the arrays. There is one vertex and one time more than there are links. */
  public Trajectory(int[] vertices, int[] links, long[] timesMs) {
    if (links.length == 0
        || vertices.length != links.length + 1
        || timesMs.length != vertices.length) {
      throw new IllegalArgumentException(
          "A route needs one or more edges, and one node and one time more than edges");
    }
    this.vertices = vertices.clone();
    this.links = links.clone();
    this.timesMs = timesMs.clone();
  }

  private Trajectory(Trajectory path, long[] timesMs) {
    this.vertices = path.vertices;
    this.links = path.links;
    this.timesMs = timesMs;
  }

  /** The same path at other times. */
  public Trajectory withTimes(long[] newTimesMs) {
    if (newTimesMs.length != timesMs.length) {
      throw new IllegalArgumentException("A route needs one time for each node");
    }
    return new Trajectory(this, newTimesMs.clone());
  }

  public int steps() {
    return links.length;
  }

  /** From 0, the origin, to {@code steps()}, the destination. */
  public int vertex(int index) {
    return vertices[index];
  }

  public int link(int step) {
    return links[step];
  }

  /** From 0, the start, to {@code steps()}, the arrival. */
  public long timeMs(int index) {
    return timesMs[index];
  }

  public int origin() {
    return vertices[0];
  }

  public int destination() {
    return vertices[links.length];
  }

  public long startMs() {
    return timesMs[0];
  }

  public long endMs() {
    return timesMs[links.length];
  }

  /** The step that it is on at a time; -1 before the start, and {@code steps()} from the end on. */
  public int stepAt(long ms) {
    int found = Arrays.binarySearch(timesMs, ms);
    return found >= 0 ? found : -found - 2;
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof Trajectory other
        && Arrays.equals(timesMs, other.timesMs)
        && Arrays.equals(links, other.links)
        && Arrays.equals(vertices, other.vertices);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(links) + Arrays.hashCode(timesMs);
  }

  @Override
  public String toString() {
    return "Trajectory" + Arrays.toString(vertices) + " at " + Arrays.toString(timesMs);
  }
}
