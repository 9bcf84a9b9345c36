package org.towbar.analysis.replay;

/** What an aircraft is doing. */
public enum Activity {
  /** Ready, but not yet allowed to start or to land. */
  HOLD("Hold"),
  /** The push and the engine start. */
  PUSHBACK("Pushback"),
  TAXI("Taxi"),
  WAIT("Wait"),
  /** The final approach and the roll to the exit. */
  LANDING("Landing"),
  TAKE_OFF("Take-off");

  private final String label;

  Activity(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }
}
