package org.towbar.study;

import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.towbar.solver.workers.Workers;

/** The mean delay per flight of one variant, by the number of flights. */
final class GrowthCurve {
  private static final int HALVINGS = 3;

  private final VariantRuns variant;
  private final TrafficScaler scaler;
  private final int samples;
  private final TreeMap<Integer, Estimate> byCount = new TreeMap<>();

  GrowthCurve(VariantRuns variant, TrafficScaler scaler, int samples) {
    this.variant = variant;
    this.scaler = scaler;
    this.samples = samples;
  }

  VariantRuns variant() {
    return variant;
  }

  /** Measures a level, unless that has been done. */
  Estimate at(int count, Workers workers) {
    return byCount.computeIfAbsent(
        count,
        key -> {
          Tally tally = new Tally(Replications.FLIGHT_DIGITS);
          workers.forEach(
              variant.name() + ", " + count + " flights: schedule",
              samples,
              (sample, stop) ->
                  variant.plan(scaler.schedule(count, sample, stop), stop).totalDelayMs(),
              delayMs -> tally.add(Math.round((double) delayMs / count)));
          return tally.estimate();
        });
  }

  /**
   * The number of flights at which the mean delay first passes a threshold, or empty if it does at
   * no level measured so far. The gap between two levels is halved a few times, then interpolated.
   */
  OptionalDouble crossing(double thresholdSeconds, Workers workers) {
    Optional<Integer> firstOver =
        byCount.keySet().stream().filter(n -> at(n, workers).mean() > thresholdSeconds).findFirst();
    if (firstOver.isEmpty()) {
      return OptionalDouble.empty();
    }
    int over = firstOver.get();
    int under = Objects.requireNonNullElse(byCount.lowerKey(over), 0);
    for (int i = 0; i < HALVINGS && over - under > 1; i++) {
      int middle = (under + over) / 2;
      Workers stage = workers.part((double) i / HALVINGS, (i + 1.0) / HALVINGS);
      if (at(middle, stage).mean() > thresholdSeconds) {
        over = middle;
      } else {
        under = middle;
      }
    }
    double below = under == 0 ? 0 : at(under, workers).mean();
    double share = (thresholdSeconds - below) / (at(over, workers).mean() - below);
    return OptionalDouble.of(under + share * (over - under));
  }
}
