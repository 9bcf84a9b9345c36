package org.towbar.analysis;

/** How a flight lost time. */
public enum Part {
  HOLD("Hold before starting"),
  WAIT("Waiting on the way"),
  DETOUR("Detour");

  private final String label;

  Part(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }
}
