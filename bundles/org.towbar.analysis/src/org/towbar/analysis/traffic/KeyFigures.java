package org.towbar.analysis.traffic;

import java.util.LinkedHashMap;
import java.util.Map;
import org.towbar.analysis.Movements;
import org.towbar.model.Figures;
import org.towbar.model.FlightType;
import org.towbar.model.Plan;
import org.towbar.model.PlannedFlight;

/**
 * A plan's headline figures. A mean is NaN where there is no such flight.
 *
 * @param taxiOutMs the mean from the start of the pushback to the take-off
 * @param taxiInMs the mean from the threshold, or else from leaving the runway, to the stand
 * @param punctualShare of the departures, those that start within 15 minutes of being ready
 */
public record KeyFigures(
    double delayMs,
    double departureDelayMs,
    double arrivalDelayMs,
    double taxiOutMs,
    double taxiInMs,
    double punctualShare) {
  private static final long PUNCTUAL_MS = 15 * 60_000;

  public static KeyFigures of(Plan plan) {
    long flights = plan.flights().size();
    Sums departures = new Sums();
    Sums arrivals = new Sums();
    double punctual = 0;
    double delayMs = 0;
    for (PlannedFlight flight : plan.flights()) {
      delayMs += flight.delayMs();
      if (flight.type() == FlightType.DEPARTURE) {
        long startUpMs = Movements.startUpMs(plan, flight);
        departures.add(flight, startUpMs);
        punctual += startUpMs - flight.readyMs() <= PUNCTUAL_MS ? 1 : 0;
      } else if (flight.type() == FlightType.ARRIVAL) {
        arrivals.add(flight, flight.landingMs().orElse(flight.readyMs()));
      }
    }

    return new KeyFigures(
        delayMs / flights,
        departures.delayMs / departures.count,
        arrivals.delayMs / arrivals.count,
        departures.taxiMs / departures.count,
        arrivals.taxiMs / arrivals.count,
        punctual / departures.count);
  }

  private static final class Sums {
    private int count;
    private double delayMs;
    private double taxiMs;

    void add(PlannedFlight flight, long fromMs) {
      count++;
      delayMs += flight.delayMs();
      taxiMs += flight.trajectory().endMs() - fromMs;
    }
  }

  /** Those that the plan has, in words by their labels. */
  public Map<String, String> texts() {
    Map<String, String> texts = new LinkedHashMap<>();
    put(texts, "Delay a movement", delayMs);
    put(texts, "Delay a departure", departureDelayMs);
    put(texts, "Delay an arrival", arrivalDelayMs);
    put(texts, "Mean taxi-out", taxiOutMs);
    put(texts, "Mean taxi-in", taxiInMs);
    if (!Double.isNaN(punctualShare)) {
      texts.put("Leaving within 15 min", Figures.tenths(100 * punctualShare) + "%");
    }
    return texts;
  }

  private static void put(Map<String, String> texts, String label, double ms) {
    if (!Double.isNaN(ms)) {
      texts.put(label, Figures.minutes(Math.round(ms)));
    }
  }
}
