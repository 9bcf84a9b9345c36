package org.towbar.solver.internal.verify;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.towbar.model.Edge;
import org.towbar.model.EdgeKind;
import org.towbar.model.FlightType;
import org.towbar.model.Places;
import org.towbar.model.Plan;
import org.towbar.model.PlannedFlight;
import org.towbar.model.Polyline;
import org.towbar.model.Rule;
import org.towbar.model.Runway;
import org.towbar.model.RunwayAxis;
import org.towbar.model.RunwayUse;
import org.towbar.model.Settings;
import org.towbar.model.TimeSpan;
import org.towbar.model.Warning;

/**
 * Checks that each runway is open when it is used, and changes direction no more often than the
 * runway use does.
 */
final class RunwayAvailability {
  private static final double PARALLEL_DEGREES = 15;

  /** A flight may still go with a flow that ended this long before it was ready. */
  private static final long DRAIN_MS = 30 * 60_000;

  /** A change of use this long after the last flight may still concern it. */
  private static final long MARGIN_MS = 3 * 3_600_000L;

  private static final long LOOK_BACK_MS = 27 * 3_600_000L;

  private final Plan plan;
  private final Faults faults;
  private final List<PlannedFlight> movements;

  RunwayAvailability(Plan plan, Faults faults) {
    this.plan = plan;
    this.faults = faults;
    movements =
        plan.flights().stream()
            .filter(flight -> Surroundings.schedulesRunways(plan) && !flight.runway().isEmpty())
            .sorted(Comparator.comparingLong(RunwayAvailability::timeMs))
            .toList();
  }

  private static long timeMs(PlannedFlight flight) {
    return flight.landingMs().orElse(flight.trajectory().endMs());
  }

  void closures() {
    Settings settings = plan.settings();
    long takeOffMs =
        settings.follows(Rule.RUNWAY_OCCUPANCY)
            ? Math.max(1, settings.ms(Settings.TAKE_OFF_OCCUPANCY))
            : 1;
    Places places = plan.layout().places();
    for (Edge edge : plan.layout().edges()) {
      List<TimeSpan> spans = settings.follows(Rule.CLOSURES) ? edge.closures() : List.of();
      if (edge.kind() != EdgeKind.RUNWAY || !edge.closed() && spans.isEmpty()) {
        continue;
      }
      List<String> runways =
          places.runwaysAt(edge.from()).stream()
              .filter(places.runwaysAt(edge.to())::contains)
              .map(Runway::name)
              .toList();
      for (PlannedFlight flight : movements) {
        long untilMs =
            Surroundings.lands(flight) ? flight.trajectory().startMs() : timeMs(flight) + takeOffMs;
        if (runways.contains(flight.runway())
            && (edge.closed()
                || spans.stream().anyMatch(span -> span.overlaps(timeMs(flight), untilMs)))) {
          faults.add(
              Rule.RUNWAY_CLOSURES,
              flight,
              "uses runway " + flight.runway() + " while it is closed");
        }
      }
    }
  }

  /** A flight may go against the flow only where the plan warns of it. */
  void changes() {
    if (movements.isEmpty() || plan.operations().runwayUse().periods().size() < 2) {
      return;
    }
    Set<String> warned =
        plan.warnings().stream()
            .filter(warning -> warning.code().equals(Warning.AGAINST_FLOW))
            .map(Warning::flightId)
            .collect(Collectors.toSet());
    List<RunwayAxis> left =
        new ArrayList<>(
            RunwayAxis.all(plan.layout()).stream().filter(RunwayAxis::hasDirection).toList());
    LongSummaryStatistics due =
        plan.flights().stream().mapToLong(PlannedFlight::readyMs).summaryStatistics();
    while (!left.isEmpty()) {
      double bearing = left.get(0).bearing();
      Map<String, Boolean> forwards = new HashMap<>();
      for (RunwayAxis axis : left) {
        double degrees = Polyline.angleBetween(bearing, axis.bearing());
        if (degrees < PARALLEL_DEGREES || degrees > 180 - PARALLEL_DEGREES) {
          forwards.put(axis.end(), degrees < 90);
        }
      }
      left.removeIf(axis -> forwards.containsKey(axis.end()));
      long lastMs =
          Math.max(
              timeMs(movements.get(movements.size() - 1)),
              plan.flights().stream()
                  .mapToLong(flight -> flight.trajectory().endMs())
                  .max()
                  .orElseThrow());
      NavigableMap<Long, Set<Boolean>> uses =
          uses(forwards, due.getMin() - LOOK_BACK_MS, lastMs + MARGIN_MS);
      if (uses.values().stream().allMatch(ways -> ways.size() == 1)
          && changes(uses, due.getMin(), due.getMax()) > 0) {
        reversals(
            movements.stream()
                .filter(
                    flight ->
                        forwards.containsKey(flight.runwayEnd()) && !warned.contains(flight.id()))
                .toList(),
            forwards,
            changes(uses, due.getMin() - DRAIN_MS, lastMs + MARGIN_MS));
      }
    }
  }

  private void reversals(List<PlannedFlight> inOrder, Map<String, Boolean> forwards, int allowed) {
    int count = 0;
    for (int i = 1; i < inOrder.size(); i++) {
      PlannedFlight flight = inOrder.get(i);
      if (!Objects.equals(
              forwards.get(flight.runwayEnd()), forwards.get(inOrder.get(i - 1).runwayEnd()))
          && ++count > allowed) {
        faults.add(
            Rule.RUNWAY_CHANGES,
            flight,
            "reverses the direction of runway "
                + flight.runway()
                + " once more than the runway use does");
      }
    }
  }

  private static int changes(NavigableMap<Long, Set<Boolean>> uses, long fromMs, long untilMs) {
    return (int) uses.keySet().stream().skip(1).filter(ms -> fromMs <= ms && ms <= untilMs).count();
  }

  /**
   * Each time from which the runway use has some parallel runways face another way, or both ways.
   */
  private NavigableMap<Long, Set<Boolean>> uses(
      Map<String, Boolean> forwards, long fromMs, long untilMs) {
    RunwayUse use = plan.operations().runwayUse();
    NavigableMap<Long, Set<Boolean>> uses = new TreeMap<>();
    for (long ms = fromMs; ms <= untilMs; ms = use.nextChangeMs(ms)) {
      Set<Boolean> now =
          Stream.concat(
                  use.ends(FlightType.ARRIVAL, ms).stream(),
                  use.ends(FlightType.DEPARTURE, ms).stream())
              .flatMap(end -> Stream.ofNullable(forwards.get(end)))
              .collect(Collectors.toSet());
      if (!now.isEmpty() && (uses.isEmpty() || !uses.lastEntry().getValue().equals(now))) {
        uses.put(ms, now);
      }
    }
    return uses;
  }
}
