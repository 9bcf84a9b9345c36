package org.towbar.study;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.towbar.drawing.chart.BarChart;
import org.towbar.drawing.chart.Chart;
import org.towbar.model.Figures;
import org.towbar.model.Flight;
import org.towbar.model.Keywords;
import org.towbar.model.Layout;
import org.towbar.model.Plan;
import org.towbar.model.PlannedFlight;
import org.towbar.solver.workers.Workers;
import org.towbar.study.result.StudyResult;
import org.towbar.study.result.StudyTable;

/** Closes each taxiway that the plan uses, and ranks them by the time that the flights lose. */
final class ClosureStudy {
  private static final int PLOTTED = 12;
  private static final List<StudyTable.Column> COLUMNS =
      List.of(
          StudyTable.text("taxiway", "Taxiway"),
          StudyTable.number("usedBy", "Flights using it"),
          StudyTable.number("addedS", "Time added, s"),
          StudyTable.number("longerRoutesS", "By longer routes, s"),
          StudyTable.number("conflictsS", "By conflicts, s"),
          StudyTable.number("stranded", "Flights with no route"));

  private final Study study;
  private final Answer answer;

  private record Effect(Closable closed, int usedBy, long addedMs, long conflictsMs, int stranded) {
    StudyTable.Row row() {
      return StudyTable.Row.of(
              closed.name(),
              usedBy,
              seconds(addedMs),
              seconds(addedMs - conflictsMs),
              seconds(conflictsMs),
              stranded)
          .aboutEdges(closed.edges());
    }

    /** With flights cut off there is no figure: it would show their absence as a gain. */
    private double seconds(long ms) {
      return stranded > 0 ? Double.NaN : ms / 1000.0;
    }
  }

  ClosureStudy(Study study, Answer answer) {
    this.study = study;
    this.answer = answer;
  }

  StudyResult run(Methods methods, Workers workers) {
    VariantRuns runs = methods.own(study.scenario());
    Plan open = runs.baseline(workers.stop());
    answer.noteLimitsOf(open);
    Layout layout = open.layout();
    List<Closable> all =
        Closable.all(layout, Keywords.parse(Closable.Unit.class, study.text(Parameter.CLOSE)));
    Map<Closable, Integer> users = users(open, all);
    List<Closable> used = all.stream().filter(users::containsKey).toList();
    List<Flight> flights = runs.pinned(open);
    List<Effect> effects =
        workers.collect(
            "Closure",
            used.size(),
            (i, stop) -> {
              Closable closed = used.get(i);
              Plan plan = runs.plan(closed.closedIn(layout), flights, stop);
              return effect(closed, users.getOrDefault(closed, 0), open, plan);
            });
    effects.sort(
        Comparator.<Effect, Boolean>comparing(effect -> effect.stranded() > 0)
            .thenComparingInt(effect -> -effect.stranded())
            .thenComparingLong(effect -> -effect.addedMs()));
    conclude(effects, all.size() - used.size());
    return answer.with(
        new StudyTable(
            "Closures by time added, then those that cut flights off",
            COLUMNS,
            effects.stream().map(Effect::row).toList()));
  }

  private static Map<Closable, Integer> users(Plan plan, List<Closable> all) {
    Map<String, Closable> byEdge = new HashMap<>();
    all.forEach(closable -> closable.edges().forEach(edge -> byEdge.put(edge, closable)));
    Map<Closable, Integer> users = new HashMap<>();
    for (PlannedFlight flight : plan.flights()) {
      IntStream.range(0, flight.trajectory().steps())
          .mapToObj(step -> plan.network().link(flight.trajectory().link(step)))
          .flatMap(link -> link.edgeIds().stream())
          .filter(byEdge::containsKey)
          .map(byEdge::get)
          .distinct()
          .forEach(closable -> users.merge(closable, 1, Integer::sum));
    }
    return users;
  }

  private static Effect effect(Closable closed, int usedBy, Plan open, Plan plan) {

    return new Effect(
        closed,
        usedBy,
        taxiMs(plan) - taxiMs(open),
        plan.totalDelayMs() - open.totalDelayMs(),
        plan.unrouted().size());
  }

  /** From the threshold for a planned landing, since a closed exit makes its roll longer. */
  private static long taxiMs(Plan plan) {
    return plan.flights().stream().mapToLong(one -> one.trajectory().endMs() - one.dueMs()).sum();
  }

  private void conclude(List<Effect> effects, int unused) {
    List<Effect> avoidable = effects.stream().filter(effect -> effect.stranded() == 0).toList();
    List<Effect> vital = effects.subList(avoidable.size(), effects.size());
    if (!avoidable.isEmpty()) {
      Effect worst = avoidable.get(0);
      double added = worst.addedMs() / 1000.0;
      answer.figure("worstAddedS", "added by closing " + worst.closed().name(), added, "s");
      answer.conclude(
          "Of the closures that leave every flight a route, %s costs most: %s s in all.",
          worst.closed().name(), added);
      List<Effect> plotted = avoidable.stream().limit(PLOTTED).toList();
      answer.chart(ranking("Time added by closing each", "s", plotted, e -> e.addedMs() / 1000.0));
    }
    answer.figure("closures", "closures tried", effects.size(), "");
    answer.figure("stranding", "cut flights off", vital.size(), "");
    if (!vital.isEmpty()) {
      answer.conclude(
          "Flights are left with no route by %s; most by %s, which cuts off %s.",
          Figures.count(vital.size(), "closure"),
          vital.get(0).closed().name(),
          vital.get(0).stranded());
      List<Effect> plotted = vital.stream().limit(PLOTTED).toList();
      answer.chart(
          ranking("Flights cut off by closing each", "flights", plotted, Effect::stranded));
    }
    if (unused > 0) {
      answer.conclude(
          "Not tried, since no flight uses them: %s.", Figures.count(unused, "closure"));
    }
  }

  private static Chart ranking(
      String title, String unit, List<Effect> effects, ToDoubleFunction<Effect> value) {
    return BarChart.ranking(
        title,
        unit,
        effects.stream().map(effect -> effect.closed().name()).toList(),
        effects.stream().map(value::applyAsDouble).toList());
  }
}
