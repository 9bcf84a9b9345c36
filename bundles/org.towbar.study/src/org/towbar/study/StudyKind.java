package org.towbar.study;

import java.util.List;

/** The questions that a study can answer. */
public enum StudyKind {
  OPTIONS(
      "Options",
      "Which option is best, and what is it worth in a year?",
      Parameter.REPLICATIONS,
      Parameter.READY_SPREAD,
      Parameter.PUSHBACK_SPREAD,
      Parameter.TIME_COST,
      Parameter.FUEL_PRICE,
      Parameter.CO2_PRICE,
      Parameter.CURRENCY,
      Parameter.DAYS_A_YEAR,
      Parameter.BUILD_COSTS),
  BOTTLENECK(
      "Bottleneck",
      "Where is the delay caused, and what would relieving that save at most?",
      Parameter.RELIEVE),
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

  /**
   * What a parameter is if it is left out. Each day of an options study is solved several times.
   */
  public String defaultText(Parameter parameter) {
    return this == OPTIONS && parameter == Parameter.REPLICATIONS ? "30" : parameter.defaultText();
  }

  void requireAlternatives(int count) {
    if (this == OPTIONS && count == 0) {
      throw new IllegalArgumentException(
          "An options study needs a scenario to set against the baseline");
    }
    if (this == UNCERTAINTY && count > 1) {
      throw new IllegalArgumentException(
          "The uncertainty study compares two scenarios. For more, use the options study.");
    }
    if (count > 0 && !takesAlternative()) {
      throw new IllegalArgumentException(
          "Only the uncertainty study and the options study compare scenarios");
    }
  }

  /** Whether it can compare a second scenario with the first. */
  public boolean takesAlternative() {
    return this == UNCERTAINTY || this == OPTIONS;
  }

  /** Whether it runs only the scenario's own method, and not several. */
  public boolean usesScenarioVariant() {
    return this == UNCERTAINTY || this == CLOSURES || this == CAPACITY || this == OPTIONS;
  }

  /** Whether it draws random numbers, which start from the scenario's seed. */
  public boolean isRandom() {
    return this == UNCERTAINTY || this == GROWTH || this == CAPACITY || this == OPTIONS;
  }

  /** Whether it makes its own traffic under operational rules, and so needs no flights. */
  public boolean makesTraffic() {
    return this == CAPACITY;
  }
}
