package org.towbar.model;

/** What a moving aircraft keeps from all others. */
public enum Blocking {
  /** Both ends of its edge, and so every edge that shares one: Method 1's rule. */
  EDGES,
  /** Its edge, and the vertex that it is heading for: Method 2's rule. */
  VERTICES;

  /** The step on which an aircraft takes the vertex at an index of its path. */
  public int firstStepHolding(int index) {
    return this == EDGES ? Math.max(0, index - 1) : index - 1;
  }

  /** The last step on which it holds that vertex. It is -1, as the first is, if it never does. */
  public int lastStepHolding(int index, int steps) {
    return this == EDGES ? Math.min(steps - 1, index) : index - 1;
  }
}
