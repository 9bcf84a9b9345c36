package org.towbar.study;

import java.util.function.Predicate;
import org.towbar.analysis.Fuel;
import org.towbar.analysis.Movements;
import org.towbar.model.Plan;
import org.towbar.model.PlannedFlight;

/** What some flights spend on the ground, or the change in that. It includes landing rolls. */
record Burden(long timeMs, long delayMs, double fuelKg, double co2Kg) {
  static final Burden NONE = new Burden(0, 0, 0, 0);

  static Burden of(Plan plan, Predicate<String> counted) {
    Burden sum = NONE;
    for (PlannedFlight flight : plan.flights()) {
      if (counted.test(flight.id())) {
        Fuel fuel = Fuel.overall(plan, flight);
        sum =
            new Burden(
                sum.timeMs + Movements.overallMs(flight),
                sum.delayMs + flight.delayMs(),
                sum.fuelKg + fuel.kg(),
                sum.co2Kg + fuel.co2Kg());
      }
    }
    return sum;
  }

  Burden minus(Burden other) {
    return new Burden(
        timeMs - other.timeMs, delayMs - other.delayMs, fuelKg - other.fuelKg, co2Kg - other.co2Kg);
  }
}
