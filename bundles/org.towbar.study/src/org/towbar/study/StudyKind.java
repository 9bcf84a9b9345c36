package org.towbar.study;

import java.util.List;

/** The questions that a study can answer. */
public enum StudyKind {
  UNCERTAINTY(
      "Uncertainty",
      "How much delay should I expect when flights are not ready on the dot?",
      Parameter.REPLICATIONS,
      Parameter.READY_SPREAD,
      Parameter.PUSHBACK_SPREAD),
  GROWTH(
      "Traffic growth",
      "How much traffic can the airport take before the delay is too long?",
      Parameter.SCALES,
      Parameter.SAMPLES,
      Parameter.THRESHOLD,
      Parameter.METHODS),
  PUSHBACK(
      "Pushback duration",
      "What would quicker or slower pushbacks do to the delay?",
      Parameter.DURATIONS,
      Parameter.METHODS),
  CLOSURES("Taxiway closures", "Which taxiway would cost most if it were closed?", Parameter.CLOSE),
  REROUTING("Re-routing", "How much does leaving the shortest path save?"),
  CAPACITY(
      "Runway capacity",
      "How many arrivals and departures an hour can the runways take?",
      Parameter.LAND_ON,
      Parameter.DEPART_FROM,
      Parameter.FLEET,
      Parameter.HOURS);

  private final String title;
  private final String question;
  private final List<Parameter> parameters;

  StudyKind(String title, String question, Parameter... parameters) {
    this.title = title;
    this.question = question;
    this.parameters = List.of(parameters);
  }

  public String title() {
    return title;
  }

  public String question() {
    return question;
  }

  public List<Parameter> parameters() {
    return parameters;
  }

  /** Whether it can compare a second scenario with the first. */
  public boolean takesAlternative() {
    return this == UNCERTAINTY;
  }

  /** Whether it runs only the scenario's own method, and not several. */
  public boolean usesScenarioVariant() {
    return this == UNCERTAINTY || this == CLOSURES || this == CAPACITY;
  }

  /** Whether it draws random numbers, which start from the scenario's seed. */
  public boolean isRandom() {
    return this == UNCERTAINTY || this == GROWTH || this == CAPACITY;
  }

  /** Whether it makes its own traffic under operational rules, and so needs no flights. */
  public boolean makesTraffic() {
    return this == CAPACITY;
  }
}
