package org.towbar.solver.movement;

/** The kinds of thing that aircraft keep from each other. */
public enum Resource {
  /** A vertex, or under Method 2 a link too. */
  TAXIWAY,
  /** The room beside a link that is in use. */
  CLEARANCE,
  /** A link that is closed. */
  CLOSURE,
  /** A section of a runway, held by a take-off or a landing. */
  RUNWAY,
  /** A section of a runway, held by taxiing aircraft. Several may hold it at once. */
  RUNWAY_TRAFFIC,
  /** A runway during the landings that are given in advance, which may overlap. */
  FIXED_LANDINGS
}
