package org.towbar.analysis;

import org.towbar.model.AircraftType;
import org.towbar.model.FlightType;
import org.towbar.model.Plan;
import org.towbar.model.PlannedFlight;
import org.towbar.model.RunwaySettings;
import org.towbar.model.Settings;

/**
 * What a flight or a plan burns on the ground at idle, and while it waits in the air.
 *
 * @param kg all the fuel burnt
 * @param delayKg the part of it that is burnt during delay
 * @param savedKg what holding on the stand would have burnt with the engines running
 */
public record Fuel(double kg, double co2Kg, double delayKg, double savedKg) {
  public static final Fuel NONE = new Fuel(0, 0, 0, 0);

  /** Engines run from the start of the pushback, or from leaving the runway. A tow's are off. */
  public static Fuel of(Plan plan, PlannedFlight flight) {
    if (flight.type() == FlightType.TOW) {
      return NONE;
    }
    double kgPerMs = idleKgPerMs(plan, flight);
    long enginesOffMs = Movements.standHoldMs(plan, flight);
    double airborneKg =
        Movements.airborneMs(flight)
            * (plan.settings().get(RunwaySettings.AIRBORNE_FUEL) - 1)
            * kgPerMs;
    double kg = (flight.totalMs() - enginesOffMs) * kgPerMs + airborneKg;
    return new Fuel(
        kg,
        kg * plan.settings().get(Settings.CO2_PER_KG),
        Math.max(0, (flight.delayMs() - enginesOffMs) * kgPerMs + airborneKg),
        enginesOffMs * kgPerMs);
  }

  /** The same with the landing roll at idle, to go with {@link Movements#overallMs}. */
  public static Fuel overall(Plan plan, PlannedFlight flight) {
    double kg = flight.idealRollMs() * idleKgPerMs(plan, flight);
    return of(plan, flight).plus(new Fuel(kg, kg * plan.settings().get(Settings.CO2_PER_KG), 0, 0));
  }

  private static double idleKgPerMs(Plan plan, PlannedFlight flight) {
    AircraftType type = flight.aircraftType();
    return type.engines()
        * type.idleKgPerSecond()
        * plan.settings().get(Settings.FUEL_FACTOR)
        / 1000;
  }

  public Fuel plus(Fuel other) {
    return new Fuel(
        kg + other.kg, co2Kg + other.co2Kg, delayKg + other.delayKg, savedKg + other.savedKg);
  }
}
