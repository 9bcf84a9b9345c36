package org.towbar.analysis.replay;

/** What an aircraft is doing. */
public enum Activity {
  /** Ready, but not yet allowed to start. */
  HOLD("Hold"),
  /** The push and the engine start. */
  PUSHBACK("Pushback"),
  TAXI("Taxi"),
  WAIT("Wait");

  private final String label;

  Activity(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }
}
