package org.towbar.analysis.compare;

import java.util.List;

/**
 * What modelling the pushback changes for one method: a part of the paper's Table 6.
 *
 * @param orderChanges where the order at a runway differs, with at-stand as "before"
 */
public record PushbackEffect(
    Variant atStand, Variant blocking, PlanDifference difference, List<OrderChange> orderChanges) {
  public static PushbackEffect of(Variant atStand, Variant blocking) {
    return new PushbackEffect(
        atStand,
        blocking,
        PlanDifference.of(atStand.plan(), blocking.plan()),
        OrderChange.between(atStand.plan(), blocking.plan()));
  }

  public String method() {
    return blocking.method();
  }

  public long additionalDelayMs() {
    return difference.delayMs();
  }

  /** How many flights have more delay when pushbacks block. */
  public int flightsHit() {
    return difference.worse();
  }

  /** How many departures have another place in the order at their runway. */
  public int flightsReordered() {
    return orderChanges.stream().mapToInt(OrderChange::moved).sum();
  }
}
