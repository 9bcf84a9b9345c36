package org.towbar.study;

import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.towbar.analysis.Moments;
import org.towbar.model.Clock;
import org.towbar.model.Plan;
import org.towbar.model.PlannedFlight;
import org.towbar.report.NamedPlan;

/** The baseline or an option in an options study, with its sums over the days so far. */
final class Contender {
  /** A {@link Tally} counts in thousandths. Its percentiles are not used here. */
  private static final int THOUSANDTHS = 1000;

  private final NamedPlan named;
  private final Rates rates;
  private final double buildCost;
  private final Set<String> shared;
  private final int lost;
  private final long days;
  private final long baselineDays;
  private final Map<Measure, Tally> own = new EnumMap<>(Measure.class);
  private final Map<Measure, Tally> changes = new EnumMap<>(Measure.class);

  /** One varied day: all its flights, and the change for those that the baseline has too. */
  record Day(Burden own, Burden change) {}

  Contender(NamedPlan named, Plan baseline, Rates rates, double buildCost) {
    this.named = named;
    this.rates = rates;
    this.buildCost = buildCost;
    shared =
        baseline.flights().stream()
            .map(PlannedFlight::id)
            .filter(id -> named.analysis().find(id).isPresent())
            .collect(Collectors.toSet());
    lost = baseline.flights().size() - shared.size();
    days = daysOf(named.plan());
    baselineDays = daysOf(baseline);
  }

  /** How many days a schedule covers. One that runs a little past midnight is still one day. */
  static long daysOf(Plan plan) {
    Moments period = Moments.of(plan);
    return Math.max(1, (period.lastMs() - period.firstMs() + Clock.DAY_MS * 3 / 4) / Clock.DAY_MS);
  }

  /** Any thread may call this. */
  Day measure(Plan plan, Plan baseline) {
    return new Day(
        Burden.of(plan, id -> true),
        Burden.of(plan, shared::contains).minus(Burden.of(baseline, shared::contains)));
  }

  void add(Day day) {
    for (Measure measure : Measure.values()) {
      tally(own, measure).add(Math.round(THOUSANDTHS * measure.of(day.own(), days, rates)));
      tally(changes, measure)
          .add(Math.round(THOUSANDTHS * measure.of(day.change(), baselineDays, rates)));
    }
  }

  private static Tally tally(Map<Measure, Tally> tallies, Measure measure) {
    return tallies.computeIfAbsent(measure, key -> new Tally(1));
  }

  NamedPlan named() {
    return named;
  }

  double mean(Measure measure) {
    return tally(own, measure).estimate().mean();
  }

  /** The mean of a daily measure for one of its flights. */
  double perMovement(Measure measure) {
    return mean(measure) * days / named.plan().flights().size();
  }

  /** Less the baseline's, day by day, over the flights that both route; NaN if there are none. */
  Estimate change(Measure measure) {
    return shared.isEmpty()
        ? new Estimate(Double.NaN, Double.NaN, Double.NaN, Double.NaN)
        : tally(changes, measure).estimate();
  }

  int shared() {
    return shared.size();
  }

  /** How many of the baseline's flights it lacks or cannot route. */
  int lost() {
    return lost;
  }

  /** How many flights it has that the baseline does not. */
  int added() {
    return named.plan().flights().size() - shared.size();
  }

  double buildCost() {
    return buildCost;
  }

  /** NaN unless it has a cost to build, and clearly saves money on the same traffic. */
  double paybackYears() {
    Estimate cost = change(Measure.COST);
    return buildCost > 0 && cost.high() < 0 && lost + added() == 0
        ? buildCost / -cost.mean()
        : Double.NaN;
  }
}
