package org.towbar.report;

import static org.towbar.analysis.table.Table.text;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.towbar.analysis.Statistics;
import org.towbar.analysis.table.Table;
import org.towbar.model.Figures;
import org.towbar.model.Keywords;
import org.towbar.model.Plan;
import org.towbar.model.Setting;
import org.towbar.model.Unrouted;
import org.towbar.model.Warning;
import org.towbar.report.page.Page;

/** The end of a report: warnings, flights without a route, settings and definitions. */
final class Appendix {
  private static final int MOST_WARNINGS = 8;
  private static final int MOST_UNROUTED = 40;
  private static final Map<String, String> WARNING_TITLES =
      Map.of(
          Warning.HELD_ON_RUNWAY,
          "Arrivals that could not leave the runway in time",
          Warning.STAND_OCCUPIED,
          "Arrivals whose stand is still occupied",
          Warning.DELAY_CAP_EXCEEDED,
          "Flights delayed beyond the cap",
          Warning.SHORT_RUNWAY,
          "Departures that enter far down the runway",
          Warning.BACKTRACK,
          "Arrivals that must turn round on the runway",
          Warning.SLOT_MISSED,
          "Departures that miss their slot",
          Warning.RUNWAY_USE,
          "Runways that Towbar chose",
          Warning.RULE_NOT_FOLLOWED,
          "Rules that the method cannot follow");

  private final Page page;
  private final Plan plan;

  Appendix(Page page, Plan plan) {
    this.page = page;
    this.plan = plan;
  }

  /** The varied settings are left out, since the report is about several values of them. */
  void write(List<Unrouted> unrouted, List<Setting<?>> varied) {
    page.heading("What was modelled");
    page.bullets(
        List.of(
            "The layout has %s and %s."
                .formatted(
                    Figures.count(plan.layout().places().runways().size(), "runway"),
                    Figures.count(plan.layout().stands().size(), "stand")),
            plan.flights().isEmpty()
                ? "No flight is routed."
                : "The traffic is "
                    + Statistics.byType(plan).entrySet().stream()
                        .map(
                            type ->
                                Figures.count(
                                    type.getValue().flights(), Keywords.of(type.getKey())))
                        .collect(Collectors.joining(", "))
                    + ".",
            "Routes are planned with every flight's time known in advance, and then flown exactly. A real day has surprises, which usually add delay."));
    page.bullets(RunwayAssumptions.of(plan));
    page.bullets(ProcedureAssumptions.of(plan));
    if (!plan.warnings().isEmpty()) {
      page.heading("Warnings");
      plan.warnings().stream()
          .collect(Collectors.groupingBy(Warning::code, LinkedHashMap::new, Collectors.toList()))
          .forEach(this::warnings);
    }
    if (!unrouted.isEmpty()) {
      page.heading(Figures.count(unrouted.size(), "flight") + " without a route");
      page.table(
          Table.of(
              unrouted.stream().limit(MOST_UNROUTED).toList(),
              flight -> List.of(flight.id(), flight.reason()),
              text("Flight"),
              text("Reason")));
      more(unrouted.size() - MOST_UNROUTED);
    }
    page.heading("Settings");
    page.settings(
        plan.settings(),
        SettingsShown.of(plan).stream().filter(setting -> !varied.contains(setting)).toList());
    page.heading("Definitions");
    page.bullets(
        List.of(
            "Taxi time runs from a flight's being ready to its reaching the runway or the stand, pushback included.",
            "Delay is the taxi time beyond the pushback and an unhindered run along the shortest path. It is the sum of the hold before starting, the waiting on the way, and the detour.",
            "The cause of a delay is what the flight would have run into had it gone on. It is a knock-on delay if the flight in its way was itself late.",
            "Fuel is the idle flow of all engines from the start of the pushback, or from leaving the runway. Holding on the stand burns none, and neither does a tow.",
            "The 95th percentile is the least delay that 95% of the flights do not exceed."));
  }

  private void warnings(String code, List<Warning> warnings) {
    page.subheading(
        WARNING_TITLES.getOrDefault(code, code) + ": " + Figures.whole(warnings.size()));
    page.bullets(warnings.stream().limit(MOST_WARNINGS).map(Warning::message).toList());
    more(warnings.size() - MOST_WARNINGS);
  }

  private void more(int leftOut) {
    page.note(
        leftOut > 0
            ? "And " + Figures.whole(leftOut) + " more. The plan's spreadsheet lists all."
            : "");
  }
}
