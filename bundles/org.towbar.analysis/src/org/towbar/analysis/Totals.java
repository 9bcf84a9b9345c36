package org.towbar.analysis;

import org.towbar.model.FlightType;
import org.towbar.model.Plan;
import org.towbar.model.PlannedFlight;

/**
 * A plan's sums. They take one pass over the routes, and no search for causes.
 *
 * @param taxiMs the sum of the times from being ready to arriving, pushback and delay included
 * @param standHoldMs the part of {@code departureDelayMs} that is spent on the stand
 */
public record Totals(
    int flights,
    int delayedFlights,
    long taxiMs,
    DelayParts parts,
    long worstDelayMs,
    long departureDelayMs,
    long standHoldMs,
    Fuel fuel) {

  public static Totals of(Plan plan) {
    int delayed = 0;
    long taxiMs = 0;
    long worstMs = 0;
    long departureDelayMs = 0;
    long standHoldMs = 0;
    DelayParts parts = DelayParts.NONE;
    Fuel fuel = Fuel.NONE;
    for (PlannedFlight flight : plan.flights()) {
      delayed += flight.delayMs() > 0 ? 1 : 0;
      taxiMs += flight.totalMs();
      worstMs = Math.max(worstMs, flight.delayMs());
      parts = parts.plus(DelayParts.of(plan, flight));
      fuel = fuel.plus(Fuel.of(plan, flight));
      if (flight.type() == FlightType.DEPARTURE) {
        departureDelayMs += flight.delayMs();
        standHoldMs += Movements.standHoldMs(plan, flight);
      }
    }
    return new Totals(
        plan.flights().size(),
        delayed,
        taxiMs,
        parts,
        worstMs,
        departureDelayMs,
        standHoldMs,
        fuel);
  }

  public long delayMs() {
    return parts.totalMs();
  }

  /**
   * The share, 0 to 1, of the departures' delay that is spent on the stand; 0 if they have none.
   */
  public double standShare() {
    return departureDelayMs == 0 ? 0 : (double) standHoldMs / departureDelayMs;
  }
}
