package org.towbar.study;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.towbar.drawing.chart.Histogram;
import org.towbar.drawing.chart.Marker;
import org.towbar.model.Figures;
import org.towbar.model.PlannedFlight;
import org.towbar.study.result.StudyTable;

/** The differences between two scenarios, taken replication by replication: second less first. */
final class Pairing {
  private final Replications second;
  private final Tally delay = new Tally(Replications.TOTAL_DIGITS);
  private final Tally taxi = new Tally(Replications.TOTAL_DIGITS);
  private final Map<String, Match> matches = new LinkedHashMap<>();
  private final int unmatched;

  private record Match(int inFirst, int inSecond, Tally difference) {}

  Pairing(Replications first, Replications second) {
    this.second = second;
    List<PlannedFlight> ones = first.baseline().flights();
    List<PlannedFlight> others = second.baseline().flights();
    Map<String, Integer> inSecond = new HashMap<>();
    others.forEach(flight -> inSecond.put(flight.id(), inSecond.size()));
    for (int i = 0; i < ones.size(); i++) {
      Integer other = inSecond.get(ones.get(i).id());
      if (other != null) {
        matches.put(ones.get(i).id(), new Match(i, other, new Tally(Replications.FLIGHT_DIGITS)));
      }
    }
    unmatched = ones.size() + others.size() - 2 * matches.size();
  }

  Replications second() {
    return second;
  }

  void add(Replications.Day one, Replications.Day other) {
    second.add(other);
    delay.add(other.delayMs() - one.delayMs());
    taxi.add(other.taxiMs() - one.taxiMs());
    for (Match match : matches.values()) {
      match.difference().add(other.delaysMs()[match.inSecond()] - one.delaysMs()[match.inFirst()]);
    }
  }

  static List<StudyTable.Column> columns() {
    return List.of(
        StudyTable.number("alternativeMeanS", "Alternative, s"),
        StudyTable.number("changeS", "Change, s"),
        StudyTable.number("changeLowS", "95% from"),
        StudyTable.number("changeHighS", "95% to"));
  }

  List<Object> totalCells() {
    return cells(second.totalDelay(), delay);
  }

  List<Object> cells(String flight) {
    Match match = matches.get(flight);
    return match == null
        ? Collections.nCopies(columns().size(), Double.NaN)
        : cells(second.delay(match.inSecond()), match.difference());
  }

  private static List<Object> cells(Tally own, Tally difference) {
    Estimate change = difference.estimate();
    return List.of(own.estimate().mean(), change.mean(), change.low(), change.high());
  }

  void report(Answer answer) {
    String name = second.baseline().name();
    answer.noteLimitsOf(second.baseline());
    if (unmatched > 0) {
      answer.note(
          "The totals are not of the same traffic: "
              + Figures.count(unmatched, "flight")
              + " can be found, or routed, in only one of the scenarios.");
    }
    report(answer, name, "delay", "delayChange", delay.estimate());
    // Delay is counted from each layout's own shortest paths, so it hides a longer way round.
    report(answer, name, "taxi time", "taxiTimeChange", taxi.estimate());
    answer.chart(
        Histogram.ofSeconds(
            "Change in total delay, on the same draws",
            "Alternative less this scenario, s",
            "Replications",
            delay.counts(),
            List.of(new Marker("Mean", delay.estimate().mean()))));
  }

  private static void report(Answer answer, String name, String what, String key, Estimate change) {
    answer.figure(key + "S", "change in total " + what, change.mean(), "s");
    answer.conclude(
        "On the same draws, the alternative, %s, changes the total %s by %s s (95%% confidence: %s to %s s): %s.",
        name,
        what,
        change.mean(),
        change.low(),
        change.high(),
        change.differsFromZero()
            ? change.mean() < 0 ? "a real gain" : "a real loss"
            : "no difference is shown");
  }
}
