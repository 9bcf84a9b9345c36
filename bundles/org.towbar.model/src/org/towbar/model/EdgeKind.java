package org.towbar.model;

/** What an edge is. */
public enum EdgeKind {
  TAXIWAY,
  /** A taxilane on an apron, which is slower under {@link Rule#SLOW_ZONES}. */
  APRON,
  /** The line between a stand and its taxiway. */
  LEAD_IN,
  /** Part of a runway, which aircraft use only where it is marked taxiable. */
  RUNWAY
}
