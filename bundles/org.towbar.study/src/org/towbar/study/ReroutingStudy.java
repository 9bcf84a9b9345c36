package org.towbar.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.towbar.analysis.DelayParts;
import org.towbar.drawing.chart.BarChart;
import org.towbar.model.Figures;
import org.towbar.model.PathChoice;
import org.towbar.model.Plan;
import org.towbar.model.Settings;
import org.towbar.solver.Progress;
import org.towbar.solver.Solver;
import org.towbar.solver.workers.Workers;
import org.towbar.study.result.StudyResult;
import org.towbar.study.result.StudyTable;

/**
 * Sets free routing against fixed shortest paths. The two methods of the paper also block
 * differently, so each solver is run again on shortest paths only.
 */
final class ReroutingStudy {
  /** Parallel taxiways differ by a few metres, and taking the other is no real detour. */
  private static final long LEAST_DETOUR_MS = 1000;

  private static final List<StudyTable.Column> COLUMNS =
      List.of(
          StudyTable.text("method", "Method"),
          StudyTable.number("totalDelayS", "Total delay, s"),
          StudyTable.number("worstDelayS", "Worst, s"),
          StudyTable.number("rerouted", "Flights re-routed"),
          StudyTable.number("fixedDelayS", "On shortest paths, s"),
          StudyTable.number("savedS", "Saved, s"),
          StudyTable.number("savedByReroutedS", "By those flights, s"));

  private final Study study;
  private final Answer answer;

  private record Pair(Plan free, Plan fixed, List<Integer> rerouted) {
    double savedSeconds() {
      return (fixed.totalDelayMs() - free.totalDelayMs()) / 1000.0;
    }

    StudyTable.Row row() {
      long ownMs =
          rerouted.stream()
              .mapToLong(i -> fixed.flights().get(i).delayMs() - free.flights().get(i).delayMs())
              .sum();
      return StudyTable.Row.of(
          free.method(),
          free.totalDelayMs() / 1000.0,
          free.worst().orElseThrow().delayMs() / 1000.0,
          rerouted.size(),
          fixed.totalDelayMs() / 1000.0,
          savedSeconds(),
          ownMs / 1000.0);
    }
  }

  ReroutingStudy(Study study, Answer answer) {
    this.study = study;
    this.answer = answer;
  }

  StudyResult run(Methods methods, Workers workers) {
    List<Solver> solvers = methods.all();
    List<Pair> pairs =
        workers.collect("Method", solvers.size(), (i, stop) -> solve(solvers.get(i), stop));
    Map<String, Double> bars = new LinkedHashMap<>();
    for (Pair pair : pairs) {
      answer.noteLimitsOf(pair.free());
      String method = pair.free().method();
      double delay = pair.free().totalDelayMs() / 1000.0;
      bars.put(method, delay);
      if (pair.rerouted().isEmpty() && pair.savedSeconds() == 0) {
        answer.conclude(
            "%s keeps every flight on a shortest path, for %s s of delay.", method, delay);
      } else {
        double fixed = pair.fixed().totalDelayMs() / 1000.0;
        bars.put(method + ", shortest paths", fixed);
        answer.figure(
            "savedS." + method, "saved by re-routing, " + method, pair.savedSeconds(), "s");
        answer.conclude(
            "%s sends %s a longer way, for %s s of delay against %s s on shortest paths.",
            method, Figures.count(pair.rerouted().size(), "flight"), delay, fixed);
      }
    }
    answer.chart(
        BarChart.ranking(
            "Total delay", "s", List.copyOf(bars.keySet()), List.copyOf(bars.values())));
    return answer.with(
        new StudyTable("Free and fixed paths", COLUMNS, pairs.stream().map(Pair::row).toList()));
  }

  private Pair solve(Solver solver, Progress stop) {
    VariantRuns runs = VariantRuns.of(study.scenario(), solver);
    Plan free = runs.with(Settings.PATHS, PathChoice.ANY).baseline(stop);
    List<Integer> rerouted =
        IntStream.range(0, free.flights().size())
            .filter(i -> DelayParts.of(free, free.flights().get(i)).detourMs() >= LEAST_DETOUR_MS)
            .boxed()
            .toList();
    Plan fixed = runs.with(Settings.PATHS, PathChoice.SHORTEST).baseline(stop);
    return new Pair(free, fixed, rerouted);
  }
}
