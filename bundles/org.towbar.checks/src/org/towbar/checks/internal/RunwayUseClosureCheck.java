package org.towbar.checks.internal;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import org.osgi.service.component.annotations.Component;
import org.towbar.checks.Check;
import org.towbar.checks.Finding;
import org.towbar.checks.Inspection;
import org.towbar.model.Clock;
import org.towbar.model.FlightType;
import org.towbar.model.RunwayUse;
import org.towbar.model.TimeSpan;

/** Finds hours in which all that the runway use has for arrivals or departures is closed. */
@Component(service = Check.class)
public final class RunwayUseClosureCheck implements Check {
  @Override
  public List<Finding> inspect(Inspection inspection) {
    RunwayUse use = inspection.scenario().operations().runwayUse();
    ClosedRunways closed = ClosedRunways.of(inspection);
    if (use.periods().isEmpty() || closed.isEmpty()) {
      return List.of();
    }
    TrafficDays days = TrafficDays.of(inspection);
    List<Finding> findings = new ArrayList<>();
    for (FlightType type : List.of(FlightType.ARRIVAL, FlightType.DEPARTURE)) {
      new ClosedHours(use, closed, days, type).finding().ifPresent(findings::add);
    }
    return findings;
  }

  /** Goes through the times at which a period or a closure starts or ends. */
  private static final class ClosedHours {
    private final RunwayUse use;
    private final ClosedRunways closed;
    private final TrafficDays days;
    private final FlightType type;
    private final Predicate<TimeSpan> counts;
    private final List<TimeSpan> closures;
    private final List<Gap> gaps = new ArrayList<>();
    private final Set<String> culprits = new LinkedHashSet<>();

    private record Gap(long fromMs, long untilMs) {}

    ClosedHours(RunwayUse use, ClosedRunways closed, TrafficDays days, FlightType type) {
      this.use = use;
      this.closed = closed;
      this.days = days;
      this.type = type;
      counts = span -> span.daily() || days.meet(span);
      closures =
          closed.runways().stream()
              .flatMap(runway -> closed.timed(runway).stream())
              .filter(counts)
              .toList();
    }

    Optional<Finding> finding() {
      boolean daysAlike =
          closures.stream().allMatch(TimeSpan::daily)
              && use.periods().stream().noneMatch(period -> Clock.hasDate(period.fromMs()));
      List<String> hours = daysAlike ? everyDay() : onDaysOfTraffic();
      if (hours.isEmpty()) {
        return Optional.empty();
      }
      List<String> runways = List.copyOf(culprits);
      String message =
          "The runway use has no open runway for %s %s, since %s %s closed"
              .formatted(
                  type == FlightType.ARRIVAL ? "arrivals" : "departures",
                  Wording.list(hours),
                  Wording.list(runways),
                  runways.size() == 1 ? "is" : "are");
      return Optional.of(closed.locate(Finding.warning("runway-use-closed", message), runways));
    }

    /** Looking at the days on both sides keeps a gap across midnight in one piece. */
    private List<String> everyDay() {
      Gap always = new Gap(-Clock.DAY_MS, 2 * Clock.DAY_MS);
      search(always.fromMs(), always.untilMs());
      if (gaps.contains(always)) {
        return List.of("at any time");
      }
      return gaps.stream()
          .filter(gap -> gap.fromMs() >= 0 && gap.fromMs() < Clock.DAY_MS)
          .map(gap -> "from " + Wording.span(new TimeSpan(gap.fromMs(), gap.untilMs(), true)))
          .toList();
    }

    private List<String> onDaysOfTraffic() {
      days.startsMs().forEach(dayMs -> search(dayMs, dayMs + Clock.DAY_MS));
      return gaps.stream().map(gap -> "from " + Wording.span(gap.fromMs(), gap.untilMs())).toList();
    }

    private void search(long fromMs, long untilMs) {
      for (long ms = fromMs; ms < untilMs; ) {
        long atMs = ms;
        ms = Math.min(untilMs, nextChangeMs(atMs));
        List<String> runways =
            use.ends(type, atMs).stream().flatMap(end -> closed.runwayOf(end).stream()).toList();
        if (!runways.isEmpty() && runways.stream().allMatch(runway -> isClosed(runway, atMs))) {
          culprits.addAll(runways);
          int last = gaps.size() - 1;
          boolean goesOn = last >= 0 && gaps.get(last).untilMs() == atMs;
          gaps.add(new Gap(goesOn ? gaps.remove(last).fromMs() : atMs, ms));
        }
      }
    }

    private boolean isClosed(String runway, long ms) {
      return closed.isNeverOpen(runway)
          || closed.timed(runway).stream().filter(counts).anyMatch(one -> one.overlaps(ms, ms + 1));
    }

    private long nextChangeMs(long afterMs) {
      return closures.stream()
          .flatMap(span -> span.during(afterMs, afterMs + Clock.DAY_MS).stream())
          .flatMapToLong(span -> LongStream.of(span.fromMs(), span.untilMs()))
          .filter(ms -> ms > afterMs)
          .reduce(use.nextChangeMs(afterMs), Math::min);
    }
  }
}
