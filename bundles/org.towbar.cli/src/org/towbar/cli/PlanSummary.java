package org.towbar.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.towbar.analysis.Analysis;
import org.towbar.analysis.Optimality;
import org.towbar.analysis.Totals;
import org.towbar.analysis.bottleneck.Bottlenecks;
import org.towbar.analysis.traffic.KeyFigures;
import org.towbar.analysis.traffic.RunwayTotals;
import org.towbar.analysis.traffic.RunwayUsage;
import org.towbar.model.Figures;
import org.towbar.model.Keywords;
import org.towbar.model.Plan;
import org.towbar.model.Rule;
import org.towbar.model.Settings;
import org.towbar.model.Unrouted;
import org.towbar.model.Warning;

/** What {@code solve} says about its plan. */
record PlanSummary(Plan plan, Terminal terminal) {
  private static final int LABEL_WIDTH = 17;
  private static final int WARNINGS_OF_A_SORT = 3;

  /** The bottleneck leads, if there is one and it is wanted. */
  void print(boolean withBottleneck) {
    terminal.println(
        plan.name()
            + ": "
            + plan.method()
            + ", pushback "
            + Keywords.of(plan.pushback())
            + ", "
            + plan.settings().text(Settings.RULES)
            + " rules");
    Totals totals = Totals.of(plan);
    if (withBottleneck && totals.delayMs() > 0) {
      row("Bottleneck", Bottlenecks.of(Analysis.of(plan)).phrase());
    }
    figures(totals);
    details();
    if (!plan.credit().isEmpty()) {
      row("Data", plan.credit());
    }
    warnings();
    unrouted();
  }

  /** Many flights with one reason, or with stands that the layout lacks, share a line. */
  private void unrouted() {
    Map<String, List<Unrouted>> reasons = new LinkedHashMap<>();
    for (Unrouted flight : plan.unrouted()) {
      String reason =
          flight.reason().startsWith("There is no stand ")
              ? "Their stands are not in the layout"
              : flight.reason();
      reasons.computeIfAbsent(reason, unused -> new ArrayList<>()).add(flight);
    }
    reasons.forEach(
        (reason, flights) -> {
          if (flights.size() <= WARNINGS_OF_A_SORT) {
            flights.forEach(
                one -> terminal.println("No route for " + one.id() + ": " + one.reason()));
          } else {
            terminal.println(
                "No route for %s and %s more: %s"
                    .formatted(flights.get(0).id(), Figures.whole(flights.size() - 1), reason));
          }
        });
  }

  private void figures(Totals totals) {
    int unrouted = plan.unrouted().size();
    row(
        "Flights",
        Figures.whole(totals.flights())
            + " routed, "
            + Figures.whole(totals.delayedFlights())
            + " delayed"
            + (unrouted > 0 ? ", " + Figures.whole(unrouted) + " with no route" : ""));
    row("Total delay", seconds(totals.delayMs()));
    row(
        "Worst flight",
        plan.worst()
            .filter(flight -> flight.delayMs() > 0)
            .map(flight -> flight.id() + ", delayed " + seconds(flight.delayMs()))
            .orElse("none is delayed"));
    row("Total taxi time", seconds(totals.taxiMs()));
    keyFigures(KeyFigures.of(plan));
    if (plan.settings().follows(Rule.RUNWAY_MODEL)) {
      List<RunwayUsage> usages = RunwayUsage.of(plan);
      for (RunwayTotals end : RunwayTotals.of(plan)) {
        runway(end);
        usages.stream().filter(usage -> usage.end().equals(end.end())).forEach(this::usage);
      }
    }
    if (totals.departureDelayMs() > 0) {
      row(
          "Held on stand",
          Figures.percent(totals.standShare())
              + " of the departures' delay, which saves "
              + Figures.whole(totals.fuel().savedKg())
              + " kg of fuel");
    }
    row(
        "Fuel",
        Figures.whole(totals.fuel().kg())
            + " kg, giving "
            + Figures.whole(totals.fuel().co2Kg())
            + " kg of CO2");
  }

  private void keyFigures(KeyFigures figures) {
    if (!Double.isNaN(figures.delayMs())) {
      row("Mean delay", minutes(figures.delayMs()).concat(" a movement"));
    }
    if (!Double.isNaN(figures.taxiOutMs())) {
      row("Mean taxi-out", minutes(figures.taxiOutMs()));
      row(
          "Within 15 min",
          Figures.tenths(100 * figures.punctualShare()).concat("% of the departures leave"));
    }
    if (!Double.isNaN(figures.taxiInMs())) {
      row("Mean taxi-in", minutes(figures.taxiInMs()));
    }
  }

  private void runway(RunwayTotals totals) {
    String air =
        totals.airborneMs() == 0
            ? ""
            : "; " + seconds(totals.airborneMs()) + " of waiting in the air";
    row("Runway " + totals.end(), totals.movements() + air);
  }

  private void usage(RunwayUsage usage) {
    row(usage.lands() ? "  Exits" : "  Entries", usage.summary());
  }

  private static String minutes(double ms) {
    return Figures.minutes(Math.round(ms));
  }

  private void details() {
    plan.details()
        .forEach(
            (key, value) -> {
              switch (key) {
                case Plan.ENGINE -> row("LP engine", value);
                case Plan.INITIAL_DELAY_MS ->
                    row(
                        "Initial delay",
                        value.matches("\\d{1,18}") ? seconds(Long.parseLong(value)) : value);
                case Plan.RUNWAY_BOUND_MS ->
                    row(
                        "Runways alone",
                        value.matches("\\d{1,18}")
                            ? "would delay the departures by " + seconds(Long.parseLong(value))
                            : value);
                case Plan.LOWER_BOUND_MS ->
                    row("Lower bound", Optimality.of(plan).map(Optimality::sentence).orElse(value));
                case Plan.OPTIMAL -> {
                  // The sentence on the lower bound says so.
                }
                default -> row(key, value);
              }
            });
  }

  private void warnings() {
    Map<String, List<Warning>> sorts = new LinkedHashMap<>();
    plan.warnings()
        .forEach(one -> sorts.computeIfAbsent(one.code(), code -> new ArrayList<>()).add(one));
    sorts.forEach(
        (code, all) -> {
          all.stream()
              .limit(WARNINGS_OF_A_SORT)
              .forEach(one -> terminal.println("Warning: " + one.message()));
          if (all.size() > WARNINGS_OF_A_SORT) {
            terminal.println(
                "  and "
                    + Figures.whole(all.size() - WARNINGS_OF_A_SORT)
                    + " more ("
                    + code
                    + "); the plan file lists them all");
          }
        });
  }

  private void row(String label, String value) {
    terminal.println("  " + label + " ".repeat(Math.max(1, LABEL_WIDTH - label.length())) + value);
  }

  private static String seconds(long ms) {
    return Figures.seconds(ms) + " s";
  }
}
