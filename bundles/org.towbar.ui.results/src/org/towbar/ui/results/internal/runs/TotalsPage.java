package org.towbar.ui.results.internal.runs;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.towbar.analysis.compare.Comparison;
import org.towbar.analysis.compare.PushbackEffect;
import org.towbar.analysis.compare.Variant;
import org.towbar.drawing.chart.BarChart;
import org.towbar.model.Keywords;
import org.towbar.model.Plan;
import org.towbar.report.pictures.PlanCharts;
import org.towbar.ui.results.chart.ChartCanvas;
import org.towbar.ui.results.internal.Columns;
import org.towbar.ui.results.internal.Widgets;
import org.towbar.ui.widgets.Column;
import org.towbar.ui.widgets.DataTable;

/** Tables 3, 4 and 6: each variant's totals, and what blocking pushbacks add to each method. */
final class TotalsPage {
  private final DataTable<Variant> variants;
  private final DataTable<PushbackEffect> effects;
  private final ChartCanvas chart;

  TotalsPage(SashForm page, Consumer<Plan> showPlan) {
    SashForm tables = new SashForm(page, SWT.VERTICAL);
    Composite upper = Widgets.column(tables);
    Widgets.caption(upper, "Total delay and taxi time");
    variants =
        new DataTable<>(
            upper,
            List.of(
                Column.text("Method", 80, Variant::method),
                Column.text("Pushback", 80, variant -> Keywords.of(variant.plan().pushback())),
                Columns.seconds("Total delay, s", variant -> variant.totals().delayMs()),
                Columns.seconds("Total taxi time, s", variant -> variant.totals().taxiMs()),
                Columns.whole("Delayed", variant -> variant.totals().delayedFlights()),
                Columns.seconds("Worst, s", variant -> variant.totals().worstDelayMs()),
                Columns.filler()));
    Widgets.grow(variants.table());
    Composite lower = Widgets.column(tables);
    Widgets.caption(lower, "What blocking pushbacks add");
    effects =
        new DataTable<>(
            lower,
            List.of(
                Column.text("Method", 80, PushbackEffect::method),
                Columns.change("Additional delay, s", PushbackEffect::additionalDelayMs),
                Columns.whole("Flights hit", PushbackEffect::flightsHit),
                Columns.whole("Reordered", PushbackEffect::flightsReordered),
                Columns.filler()));
    Widgets.grow(effects.table());
    tables.setWeights(58, 42);
    chart = new ChartCanvas(page);
    page.setWeights(58, 42);
    variants.onSelect(rows -> rows.stream().findFirst().map(Variant::plan).ifPresent(showPlan));
    effects.onSelect(
        rows -> rows.stream().findFirst().map(row -> row.blocking().plan()).ifPresent(showPlan));
  }

  void show(Comparison comparison) {
    List<PushbackEffect> rows = comparison.effects();
    variants.setRows(comparison.variants());
    effects.setRows(rows);
    chart.setChart(
        PlanCharts.totals(comparison, comparison.mainPlan().name(), BarChart.Direction.VERTICAL));
  }

  void select(Plan plan) {
    if (variants.selection().stream().noneMatch(variant -> variant.plan() == plan)) {
      variants.select(variant -> variant.plan() == plan);
    }
  }
}
