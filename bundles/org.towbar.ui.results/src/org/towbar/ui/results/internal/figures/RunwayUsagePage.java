package org.towbar.ui.results.internal.figures;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.towbar.analysis.traffic.RunwayUsage;
import org.towbar.analysis.traffic.RunwayUsage.Access;
import org.towbar.analysis.traffic.RunwayUsage.Occupancy;
import org.towbar.model.Figures;
import org.towbar.model.Plan;
import org.towbar.ui.results.internal.Columns;
import org.towbar.ui.results.internal.Pages;
import org.towbar.ui.widgets.Column;
import org.towbar.ui.widgets.DataTable;

/** The page of the statistics with each runway's occupancy times, exits and entries. */
final class RunwayUsagePage {
  private final DataTable<RunwayUsage> ends;
  private final DataTable<Access> accesses;

  RunwayUsagePage(Pages pages) {
    SashForm page = pages.add("Exits and entries", "Occupancy times need the runway model.");
    page.setOrientation(SWT.VERTICAL);
    ends =
        new DataTable<>(
            page,
            List.of(
                Column.text("Runway", 70, RunwayUsage::end),
                Column.text("Movements", 90, RunwayUsage::movements),
                Columns.whole("Flights", RunwayUsage::flights),
                seconds("Mean occupancy, s", RunwayUsage::occupancy, Occupancy::meanMs),
                seconds("Longest, s", RunwayUsage::occupancy, Occupancy::longestMs),
                Columns.filler()));
    accesses =
        new DataTable<>(
            page,
            List.of(
                Column.text("Runway", 70, Access::end),
                Column.text("Used as", 60, Access::kind),
                Column.text("Taxiway", 90, Access::name),
                Column.number(
                    "From threshold, m",
                    60,
                    Access::metres,
                    row -> Double.isNaN(row.metres()) ? "" : Figures.whole(row.metres())),
                Columns.whole("Flights", Access::flights),
                Column.number("Share", 60, Access::share, row -> Figures.percent(row.share())),
                seconds("Mean occupancy, s", Access::occupancy, Occupancy::meanMs),
                seconds("Longest, s", Access::occupancy, Occupancy::longestMs),
                Columns.filler()));
    page.setWeights(35, 65);
  }

  void show(Plan plan) {
    List<RunwayUsage> usages = RunwayUsage.of(plan);
    ends.setRows(usages);
    accesses.setRows(RunwayUsage.accesses(usages));
  }

  private static <T> Column<T> seconds(
      String title, Function<T, Optional<Occupancy>> occupancy, ToLongFunction<Occupancy> ms) {
    return Column.number(
        title,
        60,
        row -> occupancy.apply(row).stream().mapToLong(ms).sum(),
        row -> occupancy.apply(row).map(one -> Figures.seconds(ms.applyAsLong(one))).orElse(""));
  }
}
