package org.towbar.analysis;

/** Why a flight lost time. The first three are the only ones under the paper's rules. */
public enum Reason {
  /** Another aircraft was pushing back in its way: the paper's first kind of delay. */
  PUSHBACK("Blocked by a pushback"),
  /** It could not push back, since another was due to taxi past: the paper's second kind. */
  UNABLE_TO_PUSH("Unable to push"),
  /** Another aircraft was taxiing, or standing, in its way. */
  TRAFFIC("Taxiing traffic"),
  WAKE_SEPARATION("Time between take-offs"),
  TAKE_OFF("Take-off on the runway"),
  LANDING("Landing on the runway"),
  /** It could not take off, since another was crossing, entering or leaving the runway. */
  ON_RUNWAY("Taxiing on the runway"),
  CLOSURE("Timed closure"),
  /** Another aircraft was taxiing on an edge too close to its own. */
  CLEARANCE("Wingtip clearance"),
  STAND_OCCUPIED("Stand occupied"),
  /** It could not land yet, since the runway or its way off it was taken. */
  AIRBORNE("Waiting in the air"),
  SLOT("Waiting for its slot"),
  /** Its aircraft came too late to be turned round in time. */
  TURNAROUND("Late inbound aircraft"),
  /** Nothing was in its way: the solver chose to lose this time. */
  UNFORCED("Solver's choice");

  private final String label;

  Reason(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }
}
