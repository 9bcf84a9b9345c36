package org.towbar.analysis.replay;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.towbar.model.FlightType;
import org.towbar.model.Plan;
import org.towbar.model.PlannedFlight;
import org.towbar.model.Point;
import org.towbar.model.RunwayAxis;
import org.towbar.model.RunwaySettings;
import org.towbar.model.Trajectory;
import org.towbar.model.Warning;
import org.towbar.solver.landing.LandingRoll;
import org.towbar.solver.runway.RunwayModel;

/** Where an aircraft is on its final approach, its landing roll and its take-off. */
final class RunwayMotion {

  /** An arrival is shown from this long before the threshold, and a take-off for this long. */
  static final long SHOWN_MS = 40_000;

  private static final double TAKE_OFF_METRES_PER_SECOND_SQUARED = 2.1;
  private static final double TURN_OFF_METRES_PER_SECOND = 10;

  private final Plan plan;
  private final List<RunwayAxis> axes;
  private final double approachMetresPerSecond;
  private final Set<String> backtracking;

  RunwayMotion(Plan plan) {
    this.plan = plan;
    axes =
        RunwayModel.of(plan.settings()).plansMovements()
            ? RunwayAxis.all(plan.layout()).stream().filter(RunwayAxis::hasDirection).toList()
            : List.of();
    approachMetresPerSecond = RunwaySettings.approachMetresPerSecond(plan.settings());
    backtracking =
        plan.warnings().stream()
            .filter(warning -> warning.code().equals(Warning.BACKTRACK))
            .map(Warning::flightId)
            .collect(Collectors.toSet());
  }

  /** The direction in which it uses its runway. With no end named, it is the one with more room. */
  Optional<RunwayAxis> axis(PlannedFlight flight) {
    Point place = onRunway(flight);
    boolean lands = flight.type() == FlightType.ARRIVAL;
    return axes.stream()
        .filter(
            axis ->
                axis.runway().equals(flight.runway())
                    && (flight.runwayEnd().isEmpty() || axis.end().equals(flight.runwayEnd())))
        .max(
            Comparator.comparingDouble(
                axis -> lands ? axis.metresTo(place) : axis.metresAfter(place)));
  }

  private Point onRunway(PlannedFlight flight) {
    Trajectory path = flight.trajectory();
    return plan.network()
        .vertex(flight.type() == FlightType.ARRIVAL ? path.origin() : path.destination())
        .position();
  }

  /** The time must lie before the flight's first step. */
  Aircraft landing(int index, RunwayAxis axis, long ms) {
    PlannedFlight flight = plan.flights().get(index);
    double seconds = (ms - flight.landingMs().orElseThrow()) / 1000.0;
    double rollSeconds = flight.trajectory().rollMs() / 1000.0;
    double exitMetres = axis.metresTo(onRunway(flight)) - axis.displacedMetres();
    double furthestMetres = exitMetres;
    double backSeconds = 0;
    if (backtracking.contains(flight.id())) {
      LandingRoll roll = new LandingRoll(plan.settings(), axis, flight.aircraftType().size());
      furthestMetres = roll.turnsAtMetres(exitMetres);
      backSeconds = Math.min(rollSeconds - 1, roll.backtrackSeconds(exitMetres));
    }
    double forwardSeconds = rollSeconds - backSeconds;
    boolean back = seconds > forwardSeconds;
    double metres =
        seconds < 0
            ? seconds * approachMetresPerSecond
            : back
                ? furthestMetres
                    + (exitMetres - furthestMetres) * (seconds - forwardSeconds) / backSeconds
                : rolledMetres(seconds / forwardSeconds, forwardSeconds, furthestMetres);
    return new Aircraft(
        index,
        Activity.LANDING,
        axis.pointAt(axis.displacedMetres() + metres),
        (axis.bearing() + (back ? 180 : 0)) % 360,
        -1,
        List.of());
  }

  /**
   * A smooth slowing from the approach speed that covers the distance in the time, and never goes
   * back.
   */
  private double rolledMetres(double done, double seconds, double metres) {
    double first = Math.min(approachMetresPerSecond * seconds, 3 * metres);
    double last = Math.min(TURN_OFF_METRES_PER_SECOND * seconds, metres);
    double left = 1 - done;
    return first * done * left * left
        + metres * done * done * (3 - 2 * done)
        - last * done * done * left;
  }

  /** The time must lie after the flight's last step. */
  Aircraft takingOff(int index, RunwayAxis axis, long ms) {
    PlannedFlight flight = plan.flights().get(index);
    double seconds = (ms - flight.trajectory().endMs()) / 1000.0;
    return new Aircraft(
        index,
        Activity.TAKE_OFF,
        onRunway(flight)
            .ahead(axis.bearing(), TAKE_OFF_METRES_PER_SECOND_SQUARED * seconds * seconds / 2),
        axis.bearing(),
        -1,
        List.of());
  }
}
