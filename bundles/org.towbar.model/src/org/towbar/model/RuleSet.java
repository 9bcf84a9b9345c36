package org.towbar.model;

/** Which operating rules hold unless they are switched one by one: none, or all. */
public enum RuleSet {
  PAPER,
  OPERATIONAL
}
