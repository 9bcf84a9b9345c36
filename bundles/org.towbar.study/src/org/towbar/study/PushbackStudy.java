package org.towbar.study;

import java.util.ArrayList;
import java.util.List;
import org.towbar.analysis.Totals;
import org.towbar.model.Flight;
import org.towbar.model.FlightType;
import org.towbar.model.Pushback;
import org.towbar.model.Settings;
import org.towbar.study.result.Plot;
import org.towbar.study.result.Sheet;
import org.towbar.study.result.StudyResult;

/** Gives every departure one pushback duration after another, under each variant. */
final class PushbackStudy {
  private static final List<Sheet.Column> COLUMNS =
      List.of(
          Sheet.text("method", "Method"),
          Sheet.text("pushback", "Pushback"),
          Sheet.number("durationS", "Duration, s"),
          Sheet.number("totalDelayS", "Total delay, s"),
          Sheet.number("delayedFlights", "Flights delayed"),
          Sheet.number("worstDelayS", "Worst, s"));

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
    List<Runs> variants = methods.variants(study.scenario(), study.text(Parameter.METHODS));
    List<Double> durations = study.numbers(Parameter.DURATIONS);
    List<Sheet.Row> rows = new ArrayList<>();
    List<Plot.Line> lines = new ArrayList<>();
    for (Runs variant : variants) {
      answer.noteLimitsOf(variant.baseline(workers.stop()));
      List<Totals> totals =
          workers
              .part((double) lines.size() / variants.size(), (lines.size() + 1.0) / variants.size())
              .collect(
                  variant.name() + ": duration",
                  durations.size(),
                  (i, stop) -> Totals.of(variant.plan(withPushback(durations.get(i)), stop)));
      List<Plot.Dot> dots = new ArrayList<>();
      for (Totals total : totals) {
        double duration = durations.get(dots.size());
        double delay = total.delayMs() / 1000.0;
        dots.add(new Plot.Dot(duration, delay, delay, delay));
        rows.add(
            Sheet.Row.of(
                variant.method(),
                variant.pushback(),
                duration,
                delay,
                total.delayedFlights(),
                total.worstDelayMs() / 1000.0));
      }
      lines.add(new Plot.Line(variant.name(), List.copyOf(dots)));
      conclude(variant, dots.get(0), dots.get(dots.size() - 1));
    }
    answer.plot(
        new Plot.Lines(
            "Delay against pushback duration",
            "Pushback duration, s",
            "Total delay, s",
            List.copyOf(lines),
            List.of()));
    return answer.with(new Sheet("Delay at each duration", COLUMNS, List.copyOf(rows)));
  }

  private List<Flight> withPushback(double seconds) {
    return study.scenario().flights().stream()
        .map(
            f ->
                f.type() == FlightType.DEPARTURE ? f.withPushbackMs(Math.round(seconds * 1000)) : f)
        .toList();
  }

  private void conclude(Runs variant, Plot.Dot shortest, Plot.Dot longest) {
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
