package org.towbar.model;

/** What a moving aircraft keeps from all others. */
public enum Blocking {
  /** Both ends of its edge, and so every edge that shares one: Method 1's rule. */
  EDGES,
  /** Its edge, and the vertex that it is heading for: Method 2's rule. */
  VERTICES
}
