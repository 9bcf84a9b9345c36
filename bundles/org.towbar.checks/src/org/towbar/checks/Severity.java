package org.towbar.checks;

/** How much a finding matters. */
public enum Severity {
  /** Some aircraft cannot be routed, or would be routed wrongly. */
  ERROR,
  /** Probably a mistake, but plans can be made. */
  WARNING
}
