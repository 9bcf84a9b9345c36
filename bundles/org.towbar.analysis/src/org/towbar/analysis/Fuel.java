package org.towbar.analysis;

import org.towbar.model.AircraftType;
import org.towbar.model.FlightType;
import org.towbar.model.Plan;
import org.towbar.model.PlannedFlight;
import org.towbar.model.Settings;

/**
 * What a flight or a plan burns on the ground, at idle.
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
    AircraftType type = flight.aircraftType();
    double kgPerMs =
        type.engines() * type.idleKgPerSecond() * plan.settings().get(Settings.FUEL_FACTOR) / 1000;
    long enginesOffMs = Movements.standHoldMs(plan, flight);
    double kg = (flight.totalMs() - enginesOffMs) * kgPerMs;
    return new Fuel(
        kg,
        kg * plan.settings().get(Settings.CO2_PER_KG),
        (flight.delayMs() - enginesOffMs) * kgPerMs,
        enginesOffMs * kgPerMs);
  }

  public Fuel plus(Fuel other) {
    return new Fuel(
        kg + other.kg, co2Kg + other.co2Kg, delayKg + other.delayKg, savedKg + other.savedKg);
  }
}
