package org.towbar.sample;

import org.towbar.model.Scenario;

/** The scenario that Towbar opens when it is given none. */
public final class Sample {
  private static final Scenario SCENARIO =
      Scenario.of("Stockholm Arlanda (sample)", Arlanda.draw(), Departures.morning())
          .withCredit("A schematic with synthetic traffic. Not for navigation.");

  private Sample() {}

  public static Scenario scenario() {
    return SCENARIO;
  }
}
