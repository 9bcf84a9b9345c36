package org.towbar.study;

import java.util.ArrayList;
import java.util.List;
import org.towbar.analysis.Totals;
import org.towbar.drawing.chart.LineChart;
import org.towbar.model.Flight;
import org.towbar.model.FlightType;
import org.towbar.model.Pushback;
import org.towbar.model.Settings;
import org.towbar.solver.workers.Workers;
import org.towbar.study.result.StudyResult;
import org.towbar.study.result.StudyTable;

/** Gives every departure one pushback duration after another, under each variant. */
final class PushbackStudy {
  private static final List<StudyTable.Column> COLUMNS =
      List.of(
          StudyTable.text("method", "Method"),
          StudyTable.text("pushback", "Pushback"),
          StudyTable.number("durationS", "Duration, s"),
          StudyTable.number("totalDelayS", "Total delay, s"),
          StudyTable.number("delayedFlights", "Flights delayed"),
          StudyTable.number("worstDelayS", "Worst, s"));

  private final Study study;
  private final Answer answer;

  PushbackStudy(Study study, Answer answer) {
    this.study = study;
    this.answer = answer;
  }

  StudyResult run(Methods methods, Workers workers) {
    if (study.scenario().flights().stream().noneMatch(f -> f.type() == FlightType.DEPARTURE)) {
      throw new IllegalArgumentException(
          study.scenario().name() + " has no departures, and so no pushbacks to vary");
    }
    List<VariantRuns> variants = methods.variants(study.scenario(), study.text(Parameter.METHODS));
    List<Double> durations = study.numbers(Parameter.DURATIONS);
    List<StudyTable.Row> rows = new ArrayList<>();
    List<LineChart.Series> lines = new ArrayList<>();
    for (VariantRuns variant : variants) {
      answer.noteLimitsOf(variant.baseline(workers.stop()));
      List<Totals> totals =
          workers
              .part((double) lines.size() / variants.size(), (lines.size() + 1.0) / variants.size())
              .collect(
                  variant.name() + ": duration",
                  durations.size(),
                  (i, stop) -> Totals.of(variant.plan(withPushback(durations.get(i)), stop)));
      List<LineChart.Sample> dots = new ArrayList<>();
      for (Totals total : totals) {
        double duration = durations.get(dots.size());
        double delay = total.delayMs() / 1000.0;
        dots.add(LineChart.Sample.of(duration, delay));
        rows.add(
            StudyTable.Row.of(
                variant.method(),
                variant.pushback(),
                duration,
                delay,
                total.delayedFlights(),
                total.worstDelayMs() / 1000.0));
      }
      lines.add(new LineChart.Series(variant.name(), List.copyOf(dots)));
      conclude(variant, dots.get(0), dots.get(dots.size() - 1));
    }
    answer.chart(
        new LineChart(
            "Delay against pushback duration",
            "Pushback duration, s",
            "Total delay, s",
            List.copyOf(lines),
            List.of()));
    return answer.with(new StudyTable("Delay at each duration", COLUMNS, List.copyOf(rows)));
  }

  private List<Flight> withPushback(double seconds) {
    return study.scenario().flights().stream()
        .map(
            f ->
                f.type() == FlightType.DEPARTURE ? f.withPushbackMs(Math.round(seconds * 1000)) : f)
        .toList();
  }

  private void conclude(VariantRuns variant, LineChart.Sample shortest, LineChart.Sample longest) {
    if (longest.x() == shortest.x()) {
      answer.conclude("%s: the total delay is %s s.", variant.name(), longest.y());
      return;
    }
    answer.conclude(
        "%s: the total delay goes from %s s with pushbacks of %s s to %s s with %s s.",
        variant.name(), shortest.y(), shortest.x(), longest.y(), longest.x());
    if (variant.airfield().settings().get(Settings.PUSHBACK) == Pushback.BLOCKING) {
      answer.figure(
          "delayPerMinuteS." + variant.method(),
          "of delay per minute of pushback, " + variant.method(),
          (longest.y() - shortest.y()) / (longest.x() - shortest.x()) * 60,
          "s");
    }
  }
}
