package org.towbar.model;

/** Which paths a solver that can re-route may take. */
public enum PathChoice {
  ANY,
  /** Only shortest paths, so that a conflict can be met by waiting alone. */
  SHORTEST
}
