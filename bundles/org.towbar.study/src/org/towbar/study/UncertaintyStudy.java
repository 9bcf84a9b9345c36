package org.towbar.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.towbar.drawing.chart.BarChart;
import org.towbar.drawing.chart.Histogram;
import org.towbar.drawing.chart.Marker;
import org.towbar.model.Figures;
import org.towbar.model.PlannedFlight;
import org.towbar.solver.workers.Workers;
import org.towbar.study.result.StudyResult;
import org.towbar.study.result.StudyTable;

/** Solves many days on which ready times and pushbacks vary, for one scenario or for two. */
final class UncertaintyStudy {
  private static final int FLIGHTS_PLOTTED = 12;

  private final Study study;
  private final Answer answer;

  private record Days(Replications.Day first, Optional<Replications.Day> second) {}

  UncertaintyStudy(Study study, Answer answer) {
    this.study = study;
    this.answer = answer;
  }

  StudyResult run(Methods methods, Workers workers) {
    Variation variation = study.variation();
    Replications first = new Replications(methods.own(study.scenario()), workers.stop());
    Optional<Pairing> pairing =
        study.alternatives().stream()
            .findFirst()
            .map(it -> new Pairing(first, new Replications(methods.own(it), workers.stop())));
    workers.forEach(
        "Replication",
        (int) study.number(Parameter.REPLICATIONS),
        (index, stop) ->
            new Days(
                first.solve(variation, index, stop),
                pairing.map(pair -> pair.second().solve(variation, index, stop))),
        days -> {
          first.add(days.first());
          pairing.ifPresent(pair -> pair.add(days.first(), days.second().orElseThrow()));
        });
    reportTotal(first);
    pairing.ifPresent(pair -> pair.report(answer));
    return answer.with(sheet(first, pairing));
  }

  private void reportTotal(Replications days) {
    Estimate total = days.totalDelay().estimate();
    double scheduled = days.baseline().totalDelayMs() / 1000.0;
    int flights = days.baseline().flights().size();
    answer.noteLimitsOf(days.baseline());
    answer.figure("meanDelayS", "mean total delay", total.mean(), "s");
    answer.figure("marginS", "its 95% margin", total.high() - total.mean(), "s");
    answer.figure("p95DelayS", "95th percentile", total.p95(), "s");
    answer.figure("scheduledDelayS", "exactly to schedule", scheduled, "s");
    answer.conclude(
        "The total delay of %s averages %s s (95%% confidence: %s to %s s), or %s s a flight.",
        Figures.count(flights, "flight"),
        total.mean(),
        total.low(),
        total.high(),
        total.mean() / flights);
    answer.conclude(
        "On 95%% of days it is at most %s s. Exactly to schedule it is %s s.",
        total.p95(), scheduled);
    answer.chart(
        Histogram.ofSeconds(
            "Total delay over the replications",
            "Total delay, s",
            "Replications",
            days.totalDelay().counts(),
            List.of(new Marker("Mean", total.mean()), new Marker("95th percentile", total.p95()))));
  }

  private StudyTable sheet(Replications days, Optional<Pairing> pairing) {
    List<StudyTable.Column> columns =
        new ArrayList<>(
            List.of(
                StudyTable.text("scope", "Scope"),
                StudyTable.text("flight", "Flight"),
                StudyTable.number("scheduledS", "To schedule, s"),
                StudyTable.number("meanS", "Mean, s"),
                StudyTable.number("lowS", "95% from"),
                StudyTable.number("highS", "95% to"),
                StudyTable.number("p95S", "95th pct, s"),
                StudyTable.number("delayedPercent", "Days delayed, %")));
    pairing.ifPresent(pair -> columns.addAll(Pairing.columns()));
    List<StudyTable.Row> rows = new ArrayList<>();
    for (PlannedFlight flight : days.baseline().flights()) {
      List<Object> paired = pairing.map(pair -> pair.cells(flight.id())).orElse(List.of());
      rows.add(
          row("flight", flight.id(), flight.delayMs(), days.delay(rows.size()), paired)
              .aboutFlight(flight.id()));
    }
    StudyTable sheet = new StudyTable("Delay, in total and per flight", List.copyOf(columns), rows);
    int mean = sheet.column("meanS");
    rows.sort(Comparator.comparingDouble(row -> -row.number(mean)));
    List<StudyTable.Row> worst = rows.stream().limit(FLIGHTS_PLOTTED).toList();
    answer.chart(
        BarChart.ranking(
            "Flights with the longest mean delay",
            "s",
            worst.stream().map(row -> row.text(sheet.column("flight"))).toList(),
            worst.stream().map(row -> row.number(mean)).toList()));
    List<Object> paired = pairing.map(Pairing::totalCells).orElse(List.of());
    rows.add(0, row("total", "", days.baseline().totalDelayMs(), days.totalDelay(), paired));
    return new StudyTable(sheet.title(), sheet.columns(), List.copyOf(rows));
  }

  private static StudyTable.Row row(
      String scope, String flight, long scheduledMs, Tally tally, List<Object> paired) {
    Estimate delay = tally.estimate();
    Stream<Object> own =
        Stream.of(
            scope,
            flight,
            scheduledMs / 1000.0,
            delay.mean(),
            Math.max(0, delay.low()),
            delay.high(),
            delay.p95(),
            tally.shareAboveZero() * 100);
    return StudyTable.Row.of(Stream.concat(own, paired.stream()).toArray());
  }
}
