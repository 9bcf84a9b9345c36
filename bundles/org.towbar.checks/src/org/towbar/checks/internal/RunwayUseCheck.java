package org.towbar.checks.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.towbar.checks.Check;
import org.towbar.checks.Finding;
import org.towbar.checks.Inspection;
import org.towbar.checks.Subject;
import org.towbar.model.Clock;
import org.towbar.model.Flight;
import org.towbar.model.Place;
import org.towbar.model.Places;
import org.towbar.model.RunwayUse;
import org.towbar.model.Scenario;

/** Finds runways that the runway use names but the layout lacks, and hours that it leaves open. */
@Component
public final class RunwayUseCheck implements Check {
  @Override
  public List<Finding> inspect(Inspection inspection) {
    Scenario scenario = inspection.scenario();
    RunwayUse use = scenario.operations().runwayUse();
    List<Finding> findings = new ArrayList<>(unknownRunways(use, scenario.layout().places()));
    if (!use.periods().isEmpty()) {
      gaps(scenario, use).ifPresent(findings::add);
    }
    return findings;
  }

  private static List<Finding> unknownRunways(RunwayUse use, Places places) {
    Stream<Finding> ends =
        use.periods().stream()
            .flatMap(one -> Stream.concat(one.arrivals().stream(), one.departures().stream()))
            .distinct()
            .flatMap(end -> places.fault(Place.runway(end)).stream())
            .map(why -> Finding.error("unknown-runway", "The runway use: " + why));
    Stream<Finding> corrections =
        use.corrections().stream()
            .filter(one -> !exists(one.one(), places) || !exists(one.other(), places))
            .map(
                one ->
                    Finding.warning(
                        "unknown-runway",
                        "The corrected dependence of %s and %s is unused, since the layout lacks one of them"
                            .formatted(one.one(), one.other())));
    return Stream.concat(ends, corrections).toList();
  }

  private static boolean exists(String name, Places places) {
    return places.runwayEnd(name).isPresent()
        || places.runways().stream().anyMatch(runway -> runway.name().equals(name));
  }

  private static Optional<Finding> gaps(Scenario scenario, RunwayUse use) {
    List<Flight> unserved =
        scenario.flights().stream()
            .filter(
                flight ->
                    flight.needsRunway() && use.ends(flight.type(), flight.timeMs()).isEmpty())
            .toList();
    List<String> gaps = uncovered(scenario, use);
    if (gaps.isEmpty() && unserved.isEmpty()) {
      return Optional.empty();
    }
    List<String> sentences = new ArrayList<>();
    if (!gaps.isEmpty()) {
      sentences.add("No period of the runway use covers " + Wording.list(gaps));
    }
    if (!unserved.isEmpty()) {
      sentences.add(
          "The runway use has no runway for %s, so a plausible one is taken"
              .formatted(Wording.flights(unserved)));
    }
    return Optional.of(
        Finding.warning("runway-use-gap", String.join(". ", sentences))
            .about(unserved.stream().map(Subject::of).toList()));
  }

  /** The gaps in one day, or if any period has a date, those between the first and last flight. */
  private static List<String> uncovered(Scenario scenario, RunwayUse use) {
    if (use.periods().stream().anyMatch(period -> Clock.hasDate(period.fromMs()))) {
      LongSummaryStatistics times =
          scenario.flights().stream().mapToLong(Flight::timeMs).summaryStatistics();
      return times.getCount() == 0
          ? List.of()
          : uncovered(use, times.getMin(), times.getMax() + 1, Clock::format);
    }
    // Starting with a period keeps a gap across midnight in one piece.
    long startMs = use.periods().get(0).fromMs();
    return uncovered(use, startMs, startMs + Clock.DAY_MS, Clock::hourAndMinute);
  }

  private static List<String> uncovered(
      RunwayUse use, long fromMs, long untilMs, LongFunction<String> format) {
    List<String> gaps = new ArrayList<>();
    for (long ms = fromMs; ms < untilMs; ) {
      long atMs = ms;
      ms = Math.min(untilMs, use.nextChangeMs(atMs));
      if (use.periods().stream().noneMatch(period -> period.covers(atMs))) {
        gaps.add(format.apply(atMs) + " to " + format.apply(ms));
      }
    }
    return gaps;
  }
}
