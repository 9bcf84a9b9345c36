package org.towbar.solver;

/**
 * Lets a solver build its plan under all the operating rules. Towbar registers this as an OSGi
 * service. Thread-safe.
 */
public interface RouteBooks {
  /**
   * An empty book for a problem. A solver that uses it has {@link org.towbar.model.Blocking#EDGES},
   * and can follow every rule.
   */
  RouteBook open(Problem problem);
}
