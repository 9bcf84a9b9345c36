package org.towbar.report.pictures;

import java.util.List;
import org.towbar.analysis.compare.Comparison;
import org.towbar.analysis.compare.PushbackEffect;
import org.towbar.drawing.chart.BarChart;
import org.towbar.drawing.chart.Histogram;
import org.towbar.model.Figures;
import org.towbar.model.Plan;

/** The charts of one plan that both the window and the report show. */
public final class PlanCharts {
  private PlanCharts() {}

  /** How the delay is shared among the flights that have any. */
  public static Histogram spread(Plan plan) {
    List<Double> delays =
        plan.flights().stream()
            .filter(flight -> flight.delayMs() > 0)
            .map(flight -> flight.delayMs() / 1000.0)
            .toList();
    return Histogram.of(
        Figures.whole(delays.size())
            + " of "
            + Figures.count(plan.flights().size(), "flight")
            + " delayed",
        "Delay, s",
        "Flights",
        delays,
        List.of());
  }

  /** The total delay under each method, with and without blocking pushbacks. */
  public static BarChart totals(Comparison comparison, String title, BarChart.Direction direction) {
    List<PushbackEffect> rows = comparison.effects();
    return new BarChart(
        title,
        "Total delay, s",
        rows.stream().map(PushbackEffect::method).toList(),
        List.of(
            BarChart.Series.ofSeconds("at-stand", rows, row -> row.atStand().totals().delayMs()),
            BarChart.Series.ofSeconds("blocking", rows, row -> row.blocking().totals().delayMs())),
        direction);
  }
}
