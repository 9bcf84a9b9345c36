package org.towbar.report;

import static org.towbar.model.Figures.count;
import static org.towbar.model.Figures.percent;
import static org.towbar.model.Figures.seconds;
import static org.towbar.model.Figures.whole;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.towbar.analysis.Analysis;
import org.towbar.analysis.FlightDelay;
import org.towbar.analysis.Moments;
import org.towbar.analysis.Optimality;
import org.towbar.analysis.Reason;
import org.towbar.analysis.Statistics;
import org.towbar.analysis.Totals;
import org.towbar.analysis.bottleneck.Bottlenecks;
import org.towbar.analysis.table.Table;
import org.towbar.drawing.chart.BarChart;
import org.towbar.model.Figures;
import org.towbar.model.Keywords;
import org.towbar.model.Plan;
import org.towbar.report.page.Page;
import org.towbar.report.page.Page.Headline;
import org.towbar.report.pictures.HeatLines;
import org.towbar.report.pictures.HeatMap;
import org.towbar.report.pictures.PlanCharts;

/** The part of a report that explains one plan. */
final class PlanSections {
  private static final int RANKED = 8;
  private static final int WORST_FLIGHTS = 15;
  private static final int CHAINS = 5;

  private final Page page;
  private final Analysis analysis;
  private final Plan plan;
  private final Totals totals;
  private final PlanTables tables;

  PlanSections(Page page, Analysis analysis) {
    this.page = page;
    this.analysis = analysis;
    plan = analysis.plan();
    totals = analysis.totals();
    tables = new PlanTables(analysis);
  }

  /** Says which of several plans the following sections are about. */
  void introduce() {
    page.heading("In detail: " + plan.method() + " with pushback " + Keywords.of(plan.pushback()));
    page.paragraph("The rest of this report explains this one plan.");
  }

  /** Where the delay is caused. */
  void bottlenecks(Bottlenecks found) {
    if (!found.ranked().isEmpty()) {
      page.heading("Where the delay is caused");
      page.figure(
          HeatLines.caused(found).picture(plan),
          "Each place by the delay that goes back to it, wherever that is spent. The numbers are those of the table.");
      page.table(found.table(RANKED));
      page.note(
          "Delay is passed on when an aircraft that waits for one place is in the way at another.");
    }
  }

  void summary() {
    int flights = Math.max(1, totals.flights());
    page.headlines(
        List.of(
            new Headline(
                Figures.minutes(totals.delayMs() / flights),
                "mean delay; " + seconds(totals.delayMs()) + " s in all"),
            new Headline(Figures.minutes(totals.taxiMs() / flights), "mean taxi time, with holds"),
            new Headline(
                whole(totals.delayedFlights()),
                "of " + count(totals.flights(), "flight") + " delayed"),
            new Headline(
                Figures.minutes(totals.worstDelayMs()),
                analysis.worst(1).stream()
                    .map(worst -> "worst delay: flight " + worst.flight().id())
                    .findFirst()
                    .orElse("worst delay")),
            new Headline(
                Figures.mass(totals.fuel().kg()),
                "fuel, giving " + Figures.mass(totals.fuel().co2Kg()) + " of CO₂")));
    page.bullets(findings());
  }

  private List<String> findings() {
    List<String> findings = new ArrayList<>();
    if (totals.delayMs() > 0) {
      List<FlightDelay> worst = analysis.worst((totals.flights() + 9) / 10);
      findings.add(
          share(worst.stream().mapToLong(FlightDelay::delayMs).sum())
              + " of the delay falls on "
              + count(worst.size(), "flight")
              + ", and "
              + share(analysis.knockOnMs())
              + " is knock-on delay from flights that were late themselves.");

      findings.add("Delay burns " + whole(totals.fuel().delayKg()) + " kg of the fuel.");
    }
    if (totals.standHoldMs() > 0) {
      findings.add(
          "Departures spend "
              + percent(totals.standShare())
              + " of their delay on the stand with engines off, which saves "
              + whole(totals.fuel().savedKg())
              + " kg of fuel.");
    }
    Optimality.of(plan).ifPresent(bound -> findings.add(bound.sentence()));
    if (!plan.warnings().isEmpty()) {
      findings.add(
          "The plan has " + count(plan.warnings().size(), "warning") + ", listed near the end.");
    }
    if (!plan.unrouted().isEmpty()) {
      findings.add(
          "These figures leave out "
              + count(plan.unrouted().size(), "flight")
              + " without a route.");
    }
    return findings;
  }

  private String share(long ms) {
    return percent((double) ms / totals.delayMs());
  }

  void details() {
    where();
    if (totals.delayMs() > 0) {
      why();
      when();
      who();
    }
  }

  private void where() {
    page.heading("Where aircraft wait");
    HeatMap map = new HeatMap(analysis, RANKED);
    page.figure(
        map.whole(),
        "Time spent standing still on each edge. A hold on a stand shows on its lead-in."
            + (analysis.mostWaitingMs() > 0 ? " The numbers are those of the table below." : ""));
    map.closeUp()
        .ifPresent(picture -> page.figure(picture, "Close-up of the area with the most waiting."));
    page.subheading("The edges with the most waiting").table(tables.edges(RANKED));
    page.subheading("The stands whose pushbacks cause the most delay").table(tables.stands(RANKED));
  }

  private void why() {
    page.heading("Why flights are delayed");
    List<Map.Entry<Reason, Long>> reasons =
        analysis.byReason().entrySet().stream()
            .sorted(Map.Entry.<Reason, Long>comparingByValue().reversed())
            .toList();
    page.figure(
        BarChart.ranking(
            "",
            "Delay, s",
            reasons.stream().map(reason -> reason.getKey().label()).toList(),
            reasons.stream().map(reason -> reason.getValue() / 1000.0).toList()),
        "The total delay by its cause.");
    page.table(tables.parts());
  }

  private void when() {
    page.heading("When, and how much");
    Map<String, Statistics> hours = tables.hours();
    page.figure(
        new BarChart(
            "",
            "Total delay, s",
            List.copyOf(hours.keySet()),
            List.of(BarChart.Series.ofSeconds("Delay", hours.values(), Statistics::totalMs)),
            BarChart.Direction.VERTICAL),
        Moments.of(plan).severalDays()
            ? "Delay by hour of the day, with all days added together."
            : "Delay by the hour in which a flight is ready.");
    page.figure(PlanCharts.spread(plan), "The length of the delays.");
    page.subheading("By type of movement").table(tables.byType());
    page.subheading("By hour").table(PlanTables.statistics("Hour", hours));
  }

  private void who() {
    page.heading("The most delayed flights, and their causes");
    page.table(tables.worst(WORST_FLIGHTS));
    Table chains = tables.chains(CHAINS);
    if (!chains.rows().isEmpty()) {
      page.subheading("The longest chains of knock-on delay");
      page.paragraph("Each flight delayed the next by the time shown.").table(chains);
    }
  }
}
