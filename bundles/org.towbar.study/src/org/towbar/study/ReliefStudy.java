package org.towbar.study;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.towbar.analysis.Analysis;
import org.towbar.analysis.bottleneck.Bottleneck;
import org.towbar.analysis.bottleneck.Bottlenecks;
import org.towbar.drawing.chart.BarChart;
import org.towbar.model.Figures;
import org.towbar.model.Keywords;
import org.towbar.model.Plan;
import org.towbar.model.Rule;
import org.towbar.model.Settings;
import org.towbar.report.NamedPlan;
import org.towbar.solver.Airfield;
import org.towbar.solver.Problem;
import org.towbar.solver.Solution;
import org.towbar.solver.Solver;
import org.towbar.solver.Task;
import org.towbar.solver.Waiver;
import org.towbar.solver.workers.Workers;
import org.towbar.study.result.Exhibits;
import org.towbar.study.result.StudyResult;
import org.towbar.study.result.StudyTable;

/** Solves a scenario again with each of its worst bottlenecks lifted, to see what that saves. */
final class ReliefStudy {
  /** A plug-in's solver need not honour a {@link Waiver}, and lp1 and lp2 do not. */
  private static final String METHOD = "qpptw";

  private static final List<StudyTable.Column> COLUMNS =
      List.of(
          StudyTable.text("bottleneck", "Bottleneck"),
          StudyTable.text("kind", "Kind"),
          StudyTable.text("worstTime", "Worst time"),
          StudyTable.number("sharePercent", "Share, %"),
          StudyTable.number("causedMin", "Delay caused, min"),
          StudyTable.number("savedMin", "Saved at most, min"),
          StudyTable.number("savedPercent", "Of all delay, %"));

  private final Study study;
  private final Answer answer;

  /** The saving is below zero if the flights only get in each other's way somewhere else. */
  private record Relief(Bottleneck bottleneck, long savedMs) {
    double savedMinutes() {
      return Math.max(0, savedMs) / 60_000.0;
    }
  }

  ReliefStudy(Study study, Answer answer) {
    this.study = study;
    this.answer = answer;
  }

  StudyResult run(Methods methods, Workers workers) {
    Solver solver = methods.find(METHOD);
    VariantRuns runs = VariantRuns.of(study.scenario(), solver);
    Plan plan = runs.baseline(workers.stop());
    Analysis analysis = Analysis.of(plan);
    Bottlenecks found = Bottlenecks.of(analysis);
    List<Task> tasks = runs.problem(workers.stop()).tasks();
    List<Bottleneck> worst =
        found.ranked().stream()
            .filter(each -> each.kind() != Bottleneck.Kind.SOLVER)
            .limit((long) study.number(Parameter.RELIEVE))
            .toList();
    List<Relief> reliefs =
        workers.collect(
            "Bottleneck",
            worst.size(),
            (index, stop) -> {
              Problem problem =
                  relieved(runs.airfield(), worst.get(index))
                      .problem(List.of(), stop)
                      .withTasks(tasks);
              return new Relief(worst.get(index), savedMs(plan, solver.solve(problem, stop)));
            });
    answer.noteLimitsOf(plan);
    if (!study.scenario().settings().get(Settings.METHOD).equals(METHOD)) {
      answer.note("This study always solves with " + METHOD + ".");
    }
    answer.conclude("%s", found.sentence());
    if (!reliefs.isEmpty()) {
      conclude(plan, reliefs);
    }
    answer.exhibit(new Exhibits(Optional.empty(), List.of(NamedPlan.of(analysis))));
    return answer.with(
        new StudyTable(
            "What relieving each bottleneck would save",
            COLUMNS,
            reliefs.stream().map(relief -> row(found, relief)).toList()));
  }

  /** The same network, on which nobody has to wait for the bottleneck. */
  private static Airfield relieved(Airfield airfield, Bottleneck bottleneck) {
    return switch (bottleneck.kind()) {
      case RUNWAY -> airfield.waiving(new Waiver(Set.of(bottleneck.runway()), Set.of(), Set.of()));
      case CROSSING ->
          airfield.waiving(new Waiver(Set.of(), Set.copyOf(bottleneck.links()), Set.of()));
      case CUL_DE_SAC, TAXIWAY ->
          airfield.waiving(
              new Waiver(
                  Set.of(),
                  Set.of(),
                  bottleneck.links().stream()
                      .map(airfield.network()::link)
                      .flatMap(link -> Stream.of(link.from(), link.to()))
                      .collect(Collectors.toSet())));
      case STANDS -> without(airfield, Rule.STAND_OCCUPANCY);
      case CLOSURES -> without(airfield, Rule.CLOSURES);
      case SLOTS -> without(airfield, Rule.SLOTS);
      case SCHEDULE -> without(airfield, Rule.TURNAROUNDS);
      case SOLVER -> airfield;
    };
  }

  private static Airfield without(Airfield airfield, Rule rule) {
    return airfield.withSettings(airfield.settings().with(rule.setting(), Rule.Switch.OFF));
  }

  private static long savedMs(Plan plan, Solution relieved) {
    return IntStream.range(0, plan.flights().size())
        .mapToLong(
            index ->
                plan.flights().get(index).trajectory().endMs()
                    - relieved.trajectories().get(index).endMs())
        .sum();
  }

  private void conclude(Plan plan, List<Relief> reliefs) {
    Relief first = reliefs.get(0);
    Relief most = Collections.max(reliefs, Comparator.comparingLong(Relief::savedMs));
    answer.conclude("Relieving %s would save %s.", first.bottleneck().name(), saving(plan, first));
    if (most != first && most.savedMs() > 0) {
      answer.conclude(
          "Relieving %s would save more: %s.", most.bottleneck().name(), saving(plan, most));
    }
    answer.note(
        "Each figure comes from solving again as if nobody had to wait for that one thing, which no real measure achieves. The figures do not add up, since flights that are freed in one place may queue in the next.");
    answer.figure("delayMin", "total delay", plan.totalDelayMs() / 60_000.0, "min");
    answer.figure(
        "mostSavedMin",
        "saved at most, by " + most.bottleneck().name(),
        most.savedMinutes(),
        "min");
    answer.chart(
        new BarChart(
            "Delay caused, and saved by relieving it",
            "Minutes",
            reliefs.stream().map(relief -> relief.bottleneck().title()).toList(),
            List.of(
                BarChart.Series.of(
                    "Caused", reliefs, relief -> relief.bottleneck().ms() / 60_000.0),
                BarChart.Series.of("Saved at most", reliefs, Relief::savedMinutes)),
            BarChart.Direction.HORIZONTAL));
  }

  private static String saving(Plan plan, Relief relief) {
    return relief.savedMs() <= 0
        ? "nothing, since the flights would wait elsewhere"
        : "at most %s, which is %s of the delay, or %s a movement"
            .formatted(
                Figures.amount(relief.savedMs()),
                Figures.percent((double) relief.savedMs() / plan.totalDelayMs()),
                Figures.amount(relief.savedMs() / plan.flights().size()));
  }

  private static StudyTable.Row row(Bottlenecks found, Relief relief) {
    Bottleneck each = relief.bottleneck();
    return StudyTable.Row.of(
            each.title(),
            Keywords.of(each.kind()),
            each.peak().text(),
            100 * found.share(each),
            each.ms() / 60_000.0,
            relief.savedMinutes(),
            100.0 * Math.max(0, relief.savedMs()) / found.plan().totalDelayMs())
        .aboutEdges(each.edgeIds(found.plan()));
  }
}
