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
  private final int pushbackSteps;
  private final long rollMs;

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
    pushbackSteps = 1;
    rollMs = 0;
  }

  private Trajectory(Trajectory path, long[] timesMs, int pushbackSteps, long rollMs) {
    this.pushbackSteps = pushbackSteps;
    this.rollMs = rollMs;
    this.vertices = path.vertices;
    this.links = path.links;
    this.timesMs = timesMs;
  }

  /** The same path at other times. */
  public Trajectory withTimes(long[] newTimesMs) {
    if (newTimesMs.length != timesMs.length) {
      throw new IllegalArgumentException("A route needs one time for each node");
    }
    return new Trajectory(this, newTimesMs.clone(), pushbackSteps, rollMs);
  }

  /** The same path and times, with another {@link #pushbackSteps} and {@link #rollMs}. */
  public Trajectory withOpening(int newPushbackSteps, long newRollMs) {
    if (newPushbackSteps < 0 || newPushbackSteps > steps() || newRollMs < 0) {
      throw new IllegalArgumentException(
          "A pushback must be part of its route, and a landing must come before it");
    }
    return newPushbackSteps == pushbackSteps && newRollMs == rollMs
        ? this
        : new Trajectory(this, timesMs, newPushbackSteps, newRollMs);
  }

  /**
   * How many of the first steps belong to the pushback. With 1, as in the paper, it is turned at
   * the end of its first link. With more it goes tail first, and its next step leads back along the
   * last of them. With 0 it starts its engines before its first step, and leaves under power.
   */
  public int pushbackSteps() {
    return pushbackSteps;
  }

  /** The time from crossing the threshold to its first step; 0 if no landing is planned. */
  public long rollMs() {
    return rollMs;
  }

  /**
   * The time before its first step: the landing roll, or an engine start of this length on the
   * stand.
   */
  public long leadMs(long pushbackMs) {
    return rollMs + (pushbackSteps == 0 ? pushbackMs : 0);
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
        && pushbackSteps == other.pushbackSteps
        && rollMs == other.rollMs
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
