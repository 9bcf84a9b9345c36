package org.towbar.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.towbar.analysis.Analysis;
import org.towbar.analysis.Moments;
import org.towbar.drawing.chart.Chart;
import org.towbar.drawing.chart.LineChart;
import org.towbar.drawing.chart.Marker;
import org.towbar.model.Plan;
import org.towbar.model.Rule;
import org.towbar.model.Scenario;
import org.towbar.report.NamedPlan;
import org.towbar.solver.Progress;
import org.towbar.solver.workers.Workers;
import org.towbar.study.result.Exhibits;
import org.towbar.study.result.StudyResult;

/** Sets options against a baseline on the same varied days, and prices the differences. */
final class OptionsStudy {
  private static final int DAYS_PLOTTED = 200;

  private final Study study;
  private final Answer answer;
  private final Rates rates;
  private final List<Contender> contenders = new ArrayList<>();

  /** For two contenders, the first's total time less the second's. */
  private final Map<List<Contender>, Tally> gaps = new HashMap<>();

  private final List<List<Contender.Day>> plotted = new ArrayList<>();

  OptionsStudy(Study study, Answer answer) {
    this.study = study;
    this.answer = answer;
    rates = Rates.of(study);
  }

  StudyResult run(Methods methods, Workers workers) {
    List<Scenario> options = study.alternatives();
    Replications baseline = new Replications(methods.own(study.scenario()), workers.stop());
    List<Replications> runs = new ArrayList<>(List.of(baseline));
    workers
        .part(0, 0.05)
        .forEach(
            "Option",
            options.size(),
            (index, stop) -> baseline.option(methods.own(options.get(index)), stop),
            runs::add);
    List<Double> buildCosts = Rates.buildCosts(study.text(Parameter.BUILD_COSTS), options.size());
    for (int index = 0; index < runs.size(); index++) {
      Plan plan = runs.get(index).baseline();
      answer.noteLimitsOf(plan);
      contenders.add(
          new Contender(
              new NamedPlan(NamedPlan.label(index), plan.name(), Analysis.of(plan)),
              runs.get(0).baseline(),
              rates,
              index == 0 ? 0 : buildCosts.get(index - 1)));
    }
    workers
        .part(0.05, 1)
        .forEach(
            "Day",
            (int) study.number(Parameter.REPLICATIONS),
            (index, stop) -> solve(runs, index, stop),
            this::add);
    conclude();
    noteAssumptions();
    answer.chart(chart());
    OptionTables tables = new OptionTables(contenders, rates);
    answer.exhibit(
        new Exhibits(
            Optional.of(tables.overview()), contenders.stream().map(Contender::named).toList()));
    return answer.with(tables.sheet());
  }

  private List<Contender.Day> solve(List<Replications> runs, int day, Progress stop) {
    Plan baseline = runs.get(0).plan(study.variation(), day, stop);
    return IntStream.range(0, runs.size())
        .mapToObj(
            index ->
                contenders
                    .get(index)
                    .measure(
                        index == 0 ? baseline : runs.get(index).plan(study.variation(), day, stop),
                        baseline))
        .toList();
  }

  private void add(List<Contender.Day> day) {
    for (int one = 0; one < day.size(); one++) {
      contenders.get(one).add(day.get(one));
      for (int other = 1; other < day.size(); other++) {
        gap(contenders.get(one), contenders.get(other))
            .add(day.get(one).own().timeMs() - day.get(other).own().timeMs());
      }
    }
    if (plotted.size() < DAYS_PLOTTED) {
      plotted.add(day);
    }
  }

  private Tally gap(Contender one, Contender other) {
    return gaps.computeIfAbsent(List.of(one, other), key -> new Tally(1));
  }

  private void conclude() {
    List<Contender> ranked =
        contenders.stream()
            .skip(1)
            .sorted(
                Comparator.comparing(Verdict::of)
                    .thenComparingDouble(option -> option.change(Measure.TIME).mean()))
            .toList();
    Contender best = ranked.get(0);
    if (ranked.size() > 1) {
      Contender next = ranked.get(1);
      if (Verdict.of(best) != Verdict.BETTER) {
        answer.conclude("No option is clearly better than the baseline in time and fuel.");
      } else if (Verdict.of(next) == Verdict.BETTER
          && !gap(best, next).estimate().differsFromZero()) {
        answer.conclude(
            "%s and %s are the best, and too close in time to tell apart.",
            best.named().title(), next.named().title());
      } else {
        answer.conclude("%s is the best.", best.named().title());
      }
    }
    ranked.forEach(option -> answer.conclude("%s", Verdict.words(option, rates)));
    answer.figure(
        "bestTimeChangeMin",
        "change in time a day: " + best.named().label(),
        best.change(Measure.TIME).mean(),
        "min");
    answer.figure(
        "bestYearlyCostChange",
        "its change in cost a year",
        best.change(Measure.COST).mean(),
        rates.currency());
  }

  private void noteAssumptions() {
    Plan baseline = contenders.get(0).named().plan();
    long days = Contender.daysOf(baseline);
    answer.note(
        "Means over %s varied days. Total time includes delay, pushbacks and landing rolls. The intervals cover the luck of the day, but not errors in the model or the rates."
            .formatted(study.text(Parameter.REPLICATIONS)));
    answer.note(
        "A year is %s days of %s (%s), at %s %s a minute, %s a kg of fuel and %s a tonne of CO2."
            .formatted(
                study.text(Parameter.DAYS_A_YEAR),
                days == 1 ? "this schedule" : "this schedule's mean over " + days + " days",
                Moments.of(baseline).period(),
                rates.currency(),
                study.text(Parameter.TIME_COST),
                study.text(Parameter.FUEL_PRICE),
                study.text(Parameter.CO2_PRICE)));
    if (!baseline.settings().follows(Rule.RUNWAY_MODEL)) {
      answer.note(
          "The baseline does not follow the runway model, so exits and runway use hardly count. To judge those, use operational rules.");
    }
  }

  private Chart chart() {
    long days = Contender.daysOf(contenders.get(0).named().plan());
    List<LineChart.Series> series = new ArrayList<>();
    for (int index = 1; index < contenders.size(); index++) {
      List<LineChart.Sample> samples = new ArrayList<>();
      for (List<Contender.Day> day : plotted) {
        samples.add(
            LineChart.Sample.of(
                samples.size() + 1, Measure.TIME.of(day.get(index).change(), days, rates)));
      }
      series.add(
          new LineChart.Series(
              contenders.get(index).named().label(), samples, LineChart.Style.DOTS));
    }
    return new LineChart(
        "Change in total time on each varied day; below zero is quicker",
        "Day",
        "Minutes",
        series,
        List.of(new Marker("Baseline", 0)));
  }
}
