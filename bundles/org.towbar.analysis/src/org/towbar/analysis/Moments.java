package org.towbar.analysis;

import org.towbar.model.Clock;
import org.towbar.model.Plan;
import org.towbar.model.PlannedFlight;

/** Writes a plan's clock times as briefly as is clear: with the day only if there are several. */
public record Moments(long firstMs, long lastMs) {

  /** From the first flight's being ready to the last one's. */
  public static Moments of(Plan plan) {
    long firstMs = plan.flights().isEmpty() ? 0 : plan.flights().get(0).readyMs();
    long lastMs = firstMs;
    for (PlannedFlight flight : plan.flights()) {
      firstMs = Math.min(firstMs, flight.readyMs());
      lastMs = Math.max(lastMs, flight.readyMs());
    }
    return new Moments(firstMs, lastMs);
  }

  public boolean severalDays() {
    return lastMs - firstMs >= Clock.DAY_MS;
  }

  public String text(long ms) {
    return severalDays() ? Clock.format(ms) : Clock.timeOfDay(ms);
  }

  /** Such as {@code 2026-06-01 05:00:00 to 07:00:00}. */
  public String period() {
    boolean sameDay = Math.floorDiv(firstMs, Clock.DAY_MS) == Math.floorDiv(lastMs, Clock.DAY_MS);
    return Clock.format(firstMs)
        + " to "
        + (sameDay ? Clock.timeOfDay(lastMs) : Clock.format(lastMs));
  }
}
