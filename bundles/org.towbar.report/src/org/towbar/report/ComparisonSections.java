package org.towbar.report;

import java.util.List;
import org.towbar.analysis.compare.AffectedFlight;
import org.towbar.analysis.compare.Comparison;
import org.towbar.analysis.compare.ComparisonTables;
import org.towbar.analysis.compare.PushbackEffect;
import org.towbar.drawing.chart.BarChart;
import org.towbar.model.Figures;
import org.towbar.report.page.Page;
import org.towbar.report.page.Page.Headline;
import org.towbar.report.pictures.PlanCharts;

/** The part of a report that compares the methods. */
final class ComparisonSections {
  private static final int WORST_FLIGHTS = 15;
  private static final int ORDER_CHANGES = 5;

  private final Page page;
  private final Comparison comparison;

  ComparisonSections(Page page, Comparison comparison) {
    this.page = page;
    this.comparison = comparison;
  }

  void write() {
    List<PushbackEffect> effects = comparison.effects();
    page.headlines(
        effects.stream()
            .map(
                effect ->
                    new Headline(
                        Figures.signedSeconds(effect.additionalDelayMs()) + " s",
                        "from pushbacks under "
                            + effect.method()
                            + ", with "
                            + Figures.count(effect.flightsHit(), "flight")
                            + " delayed more"))
            .toList());
    page.paragraph(
        "Each method plans the same flights twice. With pushback at-stand, the push and the engine start are in nobody's way. With pushback blocking, the aircraft closes the taxiway behind its stand until it moves off. The difference is the delay that pushbacks cause.");
    page.bullets(
        effects.stream()
            .map(effect -> effect.method() + ": " + effect.blocking().label())
            .toList());
    page.heading("Total delay and taxi time");
    page.figure(
        PlanCharts.totals(comparison, "", BarChart.Direction.HORIZONTAL),
        "Total delay of all flights under each method.");
    page.table(ComparisonTables.totals(comparison));
    page.bullets(comparison.notes());
    page.heading("What blocking pushbacks add");
    page.table(ComparisonTables.effects(comparison));
    page.subheading("The worst-hit flights: delay in seconds");
    List<AffectedFlight> worst = comparison.worstHit(WORST_FLIGHTS);
    page.table(ComparisonTables.flights(comparison, worst));
    page.note(
        worst.isEmpty()
            ? ""
            : "Those to which blocking pushbacks add most under each method, of "
                + Figures.count(comparison.affected().size(), "flight")
                + " that some variant delays.");
    page.subheading("Changes in the order at the runway");
    page.table(ComparisonTables.order(comparison, ORDER_CHANGES));
    page.note(ComparisonTables.orderLeftOut(comparison, ORDER_CHANGES));
  }
}
