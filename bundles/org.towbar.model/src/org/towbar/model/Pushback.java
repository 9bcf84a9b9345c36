package org.towbar.model;

/** How a pushback is modelled. */
public enum Pushback {
  /** It happens on the stand, in nobody's way: the paper's Algorithm 1. */
  AT_STAND,
  /** It lengthens the first edge, which blocks the taxiway: the paper's Algorithm 2. */
  BLOCKING
}
