package org.towbar.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongFunction;
import org.towbar.analysis.traffic.RunwayTotals;
import org.towbar.model.Clock;
import org.towbar.model.Figures;
import org.towbar.model.Keywords;
import org.towbar.model.Plan;
import org.towbar.model.Rule;
import org.towbar.model.RunwayDependence;
import org.towbar.model.RunwayPair;
import org.towbar.model.RunwayPeriod;
import org.towbar.model.RunwayUse;

/** Says how a plan's runways were used, for the end of a report. */
final class RunwayAssumptions {
  private static final int MOST_LISTED = 12;

  private RunwayAssumptions() {}

  static List<String> of(Plan plan) {
    List<String> sentences = new ArrayList<>();
    list(
        "Runways used",
        RunwayTotals.of(plan).stream().map(one -> one.end() + " for " + one.movements()).toList(),
        sentences);
    RunwayUse use = plan.operations().runwayUse();
    list("Runway use", use.periods().stream().map(RunwayAssumptions::period).toList(), sentences);
    if (!plan.settings().follows(Rule.RUNWAY_MODEL)) {
      sentences.add(
          "Landings are not planned: an arrival starts as it leaves the runway, and runways do not depend on each other.");
      return sentences;
    }
    sentences.add(
        "Landings are spaced, and one that cannot land on time waits in the air. Exits and entries are chosen among those that the aircraft can use.");
    list(
        "Dependences between runways",
        RunwayPair.all(plan.layout(), use).stream()
            .filter(pair -> pair.kind() != RunwayDependence.Kind.INDEPENDENT || pair.isCorrected())
            .map(
                pair ->
                    "%s and %s are taken as %s%s"
                        .formatted(
                            pair.one(),
                            pair.other(),
                            words(pair.kind()),
                            pair.isCorrected() ? " by the planner" : ""))
            .toList(),
        sentences);
    return sentences;
  }

  private static String words(RunwayDependence.Kind kind) {
    return switch (kind) {
      case APPROACHES -> "one runway for landings";
      case DIAGONAL -> "needing a diagonal spacing between landings";
      case INDEPENDENT, PARALLEL, CROSSING -> Keywords.of(kind);
    };
  }

  private static String period(RunwayPeriod period) {
    LongFunction<String> time =
        Clock.hasDate(period.fromMs()) ? Clock::format : Clock::hourAndMinute;
    return "%s, arrivals on %s and departures from %s%s"
        .formatted(
            period.fromMs() == period.untilMs()
                ? "all day"
                : time.apply(period.fromMs()) + " to " + time.apply(period.untilMs()),
            ends(period.arrivals()),
            ends(period.departures()),
            period.departuresPerHour() == 0
                ? ""
                : ", at most " + Figures.number(period.departuresPerHour()) + " an hour from each");
  }

  private static String ends(List<String> ends) {
    return ends.isEmpty() ? "none" : String.join(" ", ends);
  }

  private static void list(String subject, List<String> items, List<String> sentences) {
    if (!items.isEmpty()) {
      sentences.add(
          subject
              + ": "
              + String.join("; ", items.subList(0, Math.min(items.size(), MOST_LISTED)))
              + (items.size() > MOST_LISTED
                  ? "; and " + (items.size() - MOST_LISTED) + " more."
                  : "."));
    }
  }
}
