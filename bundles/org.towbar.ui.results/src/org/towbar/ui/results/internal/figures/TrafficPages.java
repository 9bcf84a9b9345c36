package org.towbar.ui.results.internal.figures;

import java.util.Comparator;
import java.util.List;
import org.eclipse.swt.custom.SashForm;
import org.towbar.analysis.traffic.RunwayLoad;
import org.towbar.analysis.traffic.RunwayLoad.Reading;
import org.towbar.analysis.traffic.TaxiwayTraffic;
import org.towbar.analysis.traffic.TaxiwayTraffic.Taxiway;
import org.towbar.model.Plan;
import org.towbar.report.pictures.TrafficCharts;
import org.towbar.ui.results.chart.ChartCanvas;
import org.towbar.ui.results.internal.Columns;
import org.towbar.ui.results.internal.Pages;
import org.towbar.ui.widgets.Column;
import org.towbar.ui.widgets.DataTable;

/** The pages of the statistics that are about runways, taxiways and stands. */
final class TrafficPages {
  private final DataTable<RunwayLoad> runways;
  private final ChartCanvas throughput;
  private final ChartCanvas queue;
  private final RunwayUsagePage usage;
  private final DataTable<Taxiway> taxiways;
  private final ChartCanvas stands;

  TrafficPages(Pages pages) {
    SashForm first =
        pages.add(
            "Runways",
            "Demand is what a runway would have had with no delay. Pick a runway for its charts.");
    runways =
        new DataTable<>(
            first,
            List.of(
                Column.text("Runway", 80, RunwayLoad::runway),
                Columns.whole("Take-offs", RunwayLoad::takeOffs),
                Columns.whole("Landings", RunwayLoad::landings),
                Columns.whole("Crossings", RunwayLoad::crossings),
                Columns.whole("Peak hour", load -> load.most(Reading::throughput)),
                Columns.filler()));
    throughput = new ChartCanvas(first);
    queue = new ChartCanvas(first);
    first.setWeights(32, 34, 34);
    runways.onSelect(picked -> picked.stream().findFirst().ifPresent(this::chart));
    usage = new RunwayUsagePage(pages);
    SashForm second =
        pages.add("Taxiways and stands", "A flight counts once on each taxiway that it uses.");
    taxiways =
        new DataTable<>(
            second,
            List.of(
                Column.text("Taxiway", 90, Taxiway::name),
                Columns.whole("Flights", Taxiway::flights),
                Columns.whole("In its busiest hour", Taxiway::busiestHour),
                Columns.filler()));
    stands = new ChartCanvas(second);
    second.setWeights(35, 65);
  }

  void show(Plan plan) {
    List<RunwayLoad> loads = RunwayLoad.of(plan);
    runways.setRows(loads);
    RunwayLoad busiest =
        loads.stream()
            .max(Comparator.comparingInt(RunwayLoad::takeOffs))
            .orElse(new RunwayLoad("", 0, 0, 0, List.of()));
    runways.select(busiest::equals);
    chart(busiest);
    usage.show(plan);
    taxiways.setRows(new TaxiwayTraffic(plan).taxiways());
    stands.setChart(TrafficCharts.standsInUse(plan));
  }

  private void chart(RunwayLoad load) {
    throughput.setChart(TrafficCharts.throughput(load));
    queue.setChart(TrafficCharts.queue(load));
  }
}
