package org.towbar.analysis;

import java.util.Optional;
import org.towbar.model.Figures;
import org.towbar.model.Plan;

/**
 * How far a plan may be from the best possible, as its solver reports.
 *
 * @param lowerBoundMs a total delay that no legal plan can beat
 * @param proved whether the solver proved the plan optimal
 */
public record Optimality(long delayMs, long lowerBoundMs, boolean proved) {

  /** Empty if the solver gave no bound. */
  public static Optional<Optimality> of(Plan plan) {
    String bound = plan.details().getOrDefault(Plan.LOWER_BOUND_MS, "");
    return bound.matches("\\d{1,18}")
        ? Optional.of(
            new Optimality(
                plan.totalDelayMs(),
                Long.parseLong(bound),
                "true".equals(plan.details().get(Plan.OPTIMAL))))
        : Optional.empty();
  }

  /** The share, 0 to 1, of the plan's delay that lies above the bound. */
  public double gap() {
    return delayMs == 0 ? 0 : (double) (delayMs - lowerBoundMs) / delayMs;
  }

  public String sentence() {
    return proved
        ? "This plan is proved optimal."
        : "No plan can have less than "
            + Figures.seconds(lowerBoundMs)
            + " s of delay: a gap of "
            + Figures.percent(gap())
            + ".";
  }
}
