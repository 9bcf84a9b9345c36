package org.towbar.model;

/** How Method 2 turns orders into times. Both engines give the same times. */
public enum LpEngine {
  /** ojAlgo up to 200 flights, and the network engine above. */
  AUTO,
  OJALGO,
  NETWORK
}
