package org.towbar.report;

import java.util.List;
import java.util.Locale;
import org.towbar.analysis.traffic.KeyFigures;
import org.towbar.analysis.traffic.RunwayLoad;
import org.towbar.analysis.traffic.TaxiwayTraffic;
import org.towbar.model.Plan;
import org.towbar.report.page.Page;
import org.towbar.report.pictures.HeatLines;
import org.towbar.report.pictures.TrafficCharts;

/** The part of a report that gives the figures by which airports are compared. */
final class TrafficSections {
  private static final int TAXIWAYS = 12;

  /** A runway with fewer movements than this has too few for a chart to say anything. */
  private static final int FEWEST_CHARTED = 10;

  private TrafficSections() {}

  static void write(Page page, Plan plan) {
    if (plan.flights().isEmpty()) {
      return;
    }
    page.heading("Taxi times and punctuality");
    page.headlines(
        KeyFigures.of(plan).texts().entrySet().stream()
            .map(
                figure ->
                    new Page.Headline(figure.getValue(), figure.getKey().toLowerCase(Locale.ROOT)))
            .toList());
    List<RunwayLoad> loads = RunwayLoad.of(plan);
    page.heading("Runways").table(RunwayLoad.table(loads));
    for (RunwayLoad load : loads) {
      if (load.takeOffs() + load.landings() >= FEWEST_CHARTED) {
        page.figure(
            TrafficCharts.throughput(load),
            "Demand is what the runway would have had with no delay.");
      }
      if (load.takeOffs() >= FEWEST_CHARTED) {
        page.figure(
            TrafficCharts.queue(load),
            "Departures that would have taken off by now, but for waiting.");
      }
    }
    RunwayUsageSections.write(page, plan);
    TaxiwayTraffic traffic = new TaxiwayTraffic(plan);
    page.heading("Taxiways and stands");
    page.figure(HeatLines.traffic(plan, traffic).picture(plan), "The traffic on each taxiway.");
    page.subheading("The busiest taxiways").table(traffic.table(TAXIWAYS));
    page.figure(
        TrafficCharts.standsInUse(plan),
        "The most stands that are taken at once in each hour of this plan.");
  }
}
