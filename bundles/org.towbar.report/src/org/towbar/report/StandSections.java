package org.towbar.report;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.towbar.analysis.table.Table;
import org.towbar.drawing.chart.GanttChart;
import org.towbar.drawing.chart.LineChart;
import org.towbar.model.Clock;
import org.towbar.model.FlightType;
import org.towbar.model.Layout;
import org.towbar.model.Node;
import org.towbar.model.Parking;
import org.towbar.model.Plan;
import org.towbar.model.StandBreach;
import org.towbar.model.StandRules;
import org.towbar.model.StandSettings;
import org.towbar.model.Stay;
import org.towbar.model.Stays;
import org.towbar.report.page.Page;
import org.towbar.report.pictures.StandCharts;
import org.towbar.stands.StandPlan;
import org.towbar.stands.planning.StandDemand;
import org.towbar.stands.planning.StandGroup;
import org.towbar.stands.planning.StandShortage;

/** The part of a report that shows who is on which stand. */
final class StandSections {

  private static final int BREACHES_LISTED = 30;

  /** Beyond this the bars are too thin to read, and the page too heavy. */
  private static final long LONGEST_CHARTED_MS = 4 * Clock.DAY_MS;

  private final Page page;
  private final Layout layout;
  private final StandRules rules;
  private final List<Stay> stays;
  private final long bufferMs;

  private StandSections(
      Page page, Layout layout, StandRules rules, List<Stay> stays, long bufferMs) {
    this.page = page;
    this.layout = layout;
    this.rules = rules;
    this.stays = stays;
    this.bufferMs = bufferMs;
  }

  /** Adds nothing for a plan in which no aircraft is followed through its turnaround. */
  static void write(Page page, Plan plan) {
    if (plan.flights().stream().anyMatch(flight -> !flight.details().previous().isEmpty())) {
      long bufferMs = plan.settings().ms(StandSettings.BUFFER);
      StandSections sections =
          new StandSections(
              page, plan.layout(), plan.operations().standRules(), Stays.scheduled(plan), bufferMs);
      sections.demand();
      sections.chart();
    }
  }

  static void write(Page page, StandPlan plan) {
    StandSections sections =
        new StandSections(
            page,
            plan.scenario().layout(),
            plan.scenario().operations().standRules(),
            plan.stays(),
            plan.bufferMs());
    List<Stay> left = plan.stays().stream().filter(stay -> stay.stand().isEmpty()).toList();
    long tows =
        plan.scenario().flights().stream().filter(one -> one.type() == FlightType.TOW).count();
    page.headlines(
        List.of(
            new Page.Headline("" + (plan.stays().size() - left.size()), "stays on stands"),
            new Page.Headline("" + left.size(), "without a stand"),
            new Page.Headline("" + tows, tows == 1 ? "tow" : "tows")));
    sections.demand();
    if (!left.isEmpty()) {
      page.heading("Stays without a stand");
      page.table(
          Table.of(
              left,
              stay -> {
                StandShortage shortage = StandShortage.of(plan, stay);
                return List.of(StandCharts.describe(stay), shortage.reason(), shortage.remedy());
              },
              Table.text("Stay"),
              Table.text("Why"),
              Table.text("What would free one")));
    }
    sections.chart();
  }

  private void demand() {
    StandDemand demand = StandDemand.of(stays, bufferMs);
    page.heading("Stands needed");
    page.paragraph(demand.summary() + ". The layout has " + layout.stands().size() + ".");
    page.figure(
        StandCharts.demand(demand),
        "The most aircraft that hold a stand at once in each hour, by code letter."
            + " Each holds it until its buffer has passed.");
  }

  private void chart() {
    List<StandBreach> breaches = StandBreach.find(new Parking(layout, rules), stays, bufferMs);
    Set<Stay> atFault = new HashSet<>();
    breaches.forEach(breach -> atFault.addAll(breach.stays()));
    page.heading("Who is on which stand");
    page.bullets(breaches.stream().limit(BREACHES_LISTED).map(one -> one.message() + ".").toList());
    if (breaches.size() > BREACHES_LISTED) {
      page.note("And " + (breaches.size() - BREACHES_LISTED) + " more broken rules.");
    }
    long endMs = stays.isEmpty() ? 0 : stays.get(0).fromMs() + LONGEST_CHARTED_MS;
    List<Stay> shown = stays.stream().filter(stay -> stay.fromMs() < endMs).toList();
    Map<Node, List<Stay>> byStand =
        shown.stream()
            .filter(stay -> stay.stand().isPresent())
            .collect(Collectors.groupingBy(stay -> stay.stand().orElseThrow()));
    for (StandGroup group : StandGroup.of(layout, rules)) {
      List<GanttChart.Row> rows = new ArrayList<>();
      for (Node stand : group.stands()) {
        if (byStand.containsKey(stand)) {
          String note = rules.of(stand.id()).contact() ? "" : "remote";
          rows.add(row(stand.label(), note, byStand.getOrDefault(stand, List.of()), atFault));
        }
      }
      figure(group.name(), rows);
    }
    figure(
        "Without a stand",
        StandCharts.lanes(shown.stream().filter(stay -> stay.stand().isEmpty()).toList()).stream()
            .map(lane -> row("", "", lane, atFault))
            .toList());
    page.note(
        "The times are the scheduled ones. Stands that nobody uses are left out."
            + (shown.size() < stays.size() ? " Only the first four days are shown." : ""));
  }

  private void figure(String title, List<GanttChart.Row> rows) {
    if (!rows.isEmpty()) {
      page.figure(new GanttChart(title, LineChart.CLOCK, rows, StandCharts.LEGEND), "");
    }
  }

  private static GanttChart.Row row(String name, String note, List<Stay> stays, Set<Stay> atFault) {
    return new GanttChart.Row(
        name,
        note,
        false,
        () -> name,
        stays.stream().map(stay -> StandCharts.bar(stay, atFault.contains(stay))).toList());
  }
}
