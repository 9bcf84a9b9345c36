package org.towbar.model;

/** What a node is. No route passes through a {@link #STAND}. */
public enum NodeKind {
  JUNCTION,
  STAND,
  RUNWAY,
  HOLDING_POINT
}
