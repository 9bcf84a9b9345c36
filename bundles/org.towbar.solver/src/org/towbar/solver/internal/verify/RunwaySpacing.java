package org.towbar.solver.internal.verify;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.towbar.model.FlightDetails;
import org.towbar.model.FlightType;
import org.towbar.model.Plan;
import org.towbar.model.PlannedFlight;
import org.towbar.model.Polyline;
import org.towbar.model.Rule;
import org.towbar.model.RunwayAxis;
import org.towbar.model.RunwayDependence;
import org.towbar.model.RunwayPeriod;
import org.towbar.model.RunwaySettings;
import org.towbar.model.RunwayUse;
import org.towbar.model.Settings;
import org.towbar.model.WakeScheme;

/** Checks the time between take-offs, and under the runway model between all movements. */
final class RunwaySpacing {

  private static final double INTERSECTION_METRES = 150;
  private static final long LONGEST_WAKE_MS = 180_000;
  private static final double LONGEST_WAKE_MILES = 8;
  private static final long TOUCHDOWN_MS = 10_000;
  private static final double ON_THE_GROUND_METRES = 500;
  private static final double BEYOND_METRES = 2000;

  private final Plan plan;
  private final Settings settings;
  private final WakeScheme scheme;
  private final boolean model;
  private final boolean paths;
  private final Faults faults;
  private final List<RunwayAxis> axes;
  private final Map<List<String>, RunwayDependence.Kind> dependences = new HashMap<>();

  /** The axis is that of its end, if the end is known. */
  private record Movement(PlannedFlight flight, long ms, int wake, Optional<RunwayAxis> axis) {

    boolean lands() {
      return flight.type() == FlightType.ARRIVAL;
    }
  }

  RunwaySpacing(Plan plan, Faults faults) {
    this.plan = plan;
    this.faults = faults;
    settings = plan.settings();
    scheme = settings.get(RunwaySettings.WAKE);
    model = Surroundings.schedulesRunways(plan);
    paths = model && settings.follows(Rule.FLIGHT_PATHS);
    axes = RunwayAxis.all(plan.layout());
  }

  /** Wake separation covers two take-offs or two landings, and runway occupancy one of each. */
  void check(Rule rule) {
    List<Movement> movements =
        plan.flights().stream()
            .filter(flight -> Surroundings.takesOff(flight) || flight.landingMs().isPresent())
            .map(
                flight ->
                    new Movement(
                        flight,
                        flight.landingMs().orElse(flight.trajectory().endMs()),
                        scheme.category(flight.aircraftType()),
                        axes.stream()
                            .filter(axis -> axis.end().equals(flight.runwayEnd()))
                            .findFirst()))
            .sorted(Comparator.comparingLong(Movement::ms))
            .toList();
    long widestMs = widestMs();
    for (int first = 0; first < movements.size(); first++) {
      Movement leader = movements.get(first);
      for (Movement follower : movements.subList(first + 1, movements.size())) {
        long gapMs = follower.ms() - leader.ms();
        if (gapMs >= widestMs) {
          break;
        }
        if (leader.lands() == follower.lands() == (rule == Rule.WAKE_SEPARATION)
            && gapMs < leastMs(leader, follower)) {
          faults.add(
              rule,
              follower.flight(),
              (follower.lands() ? "lands" : "takes off")
                  + " too soon after flight "
                  + leader.flight().id());
        }
      }
    }
  }

  private long widestMs() {
    long longestMs =
        Stream.of(
                Settings.SEPARATION,
                Settings.SEPARATION_WAKE,
                Settings.SEPARATION_SUPER,
                RunwaySettings.SAME_ROUTE,
                RunwaySettings.OPPOSITE,
                Settings.LANDING_OCCUPANCY,
                Settings.TAKE_OFF_OCCUPANCY)
            .mapToLong(settings::ms)
            .max()
            .orElseThrow();
    double miles =
        Math.max(
            Math.max(LONGEST_WAKE_MILES, settings.get(RunwaySettings.DIAGONAL_SPACING)),
            Math.max(
                settings.get(RunwaySettings.LANDING_SPACING),
                settings.get(RunwaySettings.TAKE_OFF_SPACING)));
    long rateMs =
        plan.operations().runwayUse().periods().stream()
            .mapToLong(RunwayPeriod::departureIntervalMs)
            .max()
            .orElse(0);
    return Math.max(
        Math.max(
            Math.max(longestMs, LONGEST_WAKE_MS) + settings.ms(RunwaySettings.INTERSECTION),
            rateMs),
        RunwaySettings.approachMs(settings, miles));
  }

  private long leastMs(Movement leader, Movement follower) {
    boolean sameRunway = leader.flight().runway().equals(follower.flight().runway());
    RunwayDependence.Kind kind =
        sameRunway
            ? RunwayDependence.Kind.PARALLEL
            : model ? dependence(leader, follower) : RunwayDependence.Kind.INDEPENDENT;
    if (kind == RunwayDependence.Kind.INDEPENDENT) {
      return 0;
    }
    if (kind == RunwayDependence.Kind.APPROACHES || kind == RunwayDependence.Kind.DIAGONAL) {
      return !leader.lands() || !follower.lands()
          ? 0
          : kind == RunwayDependence.Kind.APPROACHES
              ? landingsMs(leader, follower)
              : diagonalMs(leader, follower);
    }
    if (!leader.lands() && follower.lands()) {
      return Math.max(
          oppositeMs(leader, follower, kind),
          RunwaySettings.approachMs(settings, settings.get(RunwaySettings.TAKE_OFF_SPACING)));
    }
    if (kind == RunwayDependence.Kind.CROSSING) {
      return Math.max(
          settings.ms(leader.lands() ? Settings.LANDING_OCCUPANCY : Settings.TAKE_OFF_OCCUPANCY),
          crossedWakeMs(leader, follower));
    }
    long ms =
        !leader.lands()
            ? takeOffsMs(leader, follower)
            : follower.lands() ? landingsMs(leader, follower) : sameRunway ? 0 : TOUCHDOWN_MS;
    return Math.max(ms, oppositeMs(leader, follower, kind));
  }

  private long landingsMs(Movement leader, Movement follower) {
    return RunwaySettings.approachMs(
        settings,
        Math.max(
            settings.get(RunwaySettings.LANDING_SPACING),
            scheme.landingMiles(leader.wake(), follower.wake())));
  }

  /**
   * The distance along the approach that, with the distance between the runways, makes the
   * diagonal.
   */
  private long diagonalMs(Movement leader, Movement follower) {
    double apartMiles =
        leader
                .axis()
                .flatMap(one -> follower.axis().map(other -> one.line(0).distanceTo(other.line(0))))
                .orElse(0.0)
            / 1852;
    double miles = settings.get(RunwaySettings.DIAGONAL_SPACING);
    return RunwaySettings.approachMs(
        settings, Math.sqrt(Math.max(0, miles * miles - apartMiles * apartMiles)));
  }

  /**
   * The wake minimum of two landings, or two take-offs, that are both in the air where their paths
   * cross.
   */
  private long crossedWakeMs(Movement leader, Movement follower) {
    if (!paths
        || leader.lands() != follower.lands()
        || leader.axis().isEmpty()
        || follower.axis().isEmpty()) {
      return 0;
    }
    List<RunwayAxis> both = List.of(leader.axis().get(), follower.axis().get());
    boolean airborne =
        both.get(0).line(BEYOND_METRES).crossings(both.get(1).line(BEYOND_METRES)).stream()
            .anyMatch(
                point ->
                    both.stream()
                        .allMatch(
                            axis ->
                                leader.lands()
                                    ? axis.metresTo(point) - axis.displacedMetres()
                                        < ON_THE_GROUND_METRES
                                    : axis.metresTo(point) > ON_THE_GROUND_METRES));
    if (leader.lands()) {
      return airborne && scheme.landingMiles(leader.wake(), follower.wake()) > 0
          ? landingsMs(leader, follower)
          : 0;
    }
    long ms = scheme.takeOffMs(settings, leader.wake(), follower.wake());
    return airborne && ms > settings.ms(Settings.SEPARATION) ? ms : 0;
  }

  private long oppositeMs(Movement one, Movement other, RunwayDependence.Kind kind) {
    Optional<RunwayAxis> first = one.axis().filter(RunwayAxis::hasDirection);
    Optional<RunwayAxis> second = other.axis().filter(RunwayAxis::hasDirection);
    return model
            && kind == RunwayDependence.Kind.PARALLEL
            && first.isPresent()
            && second.isPresent()
            && Polyline.angleBetween(first.get().bearing(), second.get().bearing()) > 90
        ? settings.ms(RunwaySettings.OPPOSITE)
        : 0;
  }

  private long takeOffsMs(Movement leader, Movement follower) {
    long ms = scheme.takeOffMs(settings, leader.wake(), follower.wake());
    if (!model) {
      return ms;
    }
    boolean sameEnd = leader.axis().isPresent() && leader.axis().equals(follower.axis());
    if (sameEnd || paths && isAlongside(leader, follower)) {
      RunwayAxis axis = leader.axis().get();
      RunwayAxis own = follower.axis().get();
      if (ms > settings.ms(Settings.SEPARATION)
          && axis.metresTo(own.start()) + entryMetres(own, follower)
              > entryMetres(axis, leader) + INTERSECTION_METRES) {
        ms += settings.ms(RunwaySettings.INTERSECTION);
      }
    }
    if (sameEnd) {
      RunwayAxis axis = leader.axis().get();
      RunwayUse use = plan.operations().runwayUse();
      ms =
          Math.max(
              ms,
              Math.min(
                  use.departureIntervalMs(axis.end(), leader.ms()),
                  use.departureIntervalMs(axis.end(), follower.ms())));
    }
    String route = leader.flight().details().attribute(FlightDetails.ROUTE);
    boolean sameRoute =
        !route.isEmpty()
            && route.equalsIgnoreCase(follower.flight().details().attribute(FlightDetails.ROUTE));
    return sameRoute ? Math.max(ms, settings.ms(RunwaySettings.SAME_ROUTE)) : ms;
  }

  private static boolean isAlongside(Movement one, Movement other) {
    return one.axis()
        .filter(RunwayAxis::hasDirection)
        .flatMap(
            first ->
                other
                    .axis()
                    .filter(
                        second ->
                            second.hasDirection()
                                && Polyline.angleBetween(first.bearing(), second.bearing()) <= 90))
        .isPresent();
  }

  private double entryMetres(RunwayAxis axis, Movement takeOff) {
    return axis.metresTo(
        plan.network().vertex(takeOff.flight().trajectory().destination()).position());
  }

  private RunwayDependence.Kind dependence(Movement one, Movement other) {
    return dependences.computeIfAbsent(
        List.of(
            one.flight().runway(),
            one.flight().runwayEnd(),
            other.flight().runway(),
            other.flight().runwayEnd()),
        key ->
            possibleAxes(one).stream()
                .flatMap(
                    first ->
                        possibleAxes(other).stream()
                            .map(second -> plan.operations().runwayUse().dependence(first, second)))
                .filter(
                    kind ->
                        kind == RunwayDependence.Kind.PARALLEL
                            || kind == RunwayDependence.Kind.CROSSING
                            || paths && kind != RunwayDependence.Kind.INDEPENDENT)
                .findFirst()
                .orElse(RunwayDependence.Kind.INDEPENDENT));
  }

  private List<RunwayAxis> possibleAxes(Movement movement) {
    return movement
        .axis()
        .map(List::of)
        .orElseGet(
            () ->
                axes.stream()
                    .filter(axis -> axis.runway().equals(movement.flight().runway()))
                    .toList());
  }
}
