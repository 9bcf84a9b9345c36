package org.towbar.analysis.replay;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.towbar.analysis.Movements;
import org.towbar.model.Leg;
import org.towbar.model.LinksAt;
import org.towbar.model.Network;
import org.towbar.model.Plan;
import org.towbar.model.PlannedFlight;
import org.towbar.model.Point;
import org.towbar.model.Polyline;
import org.towbar.model.Pushback;
import org.towbar.model.Trajectory;
import org.towbar.model.TravelTimes;
import org.towbar.solver.Airfield;
import org.towbar.solver.Task;
import org.towbar.solver.movement.Occupancy;

/** Turns a plan's times into positions and headings. */
final class Motion {
  /** The share of a blocking pushback in which the tug moves it. Engines start in the rest. */
  private static final double PUSH_SHARE = 0.4;

  /** The last share of the push, in which the tug swings it round to face along its route. */
  private static final double SWING_SHARE = 0.35;

  /** The heading follows the line this far ahead and behind, which rounds off the corners. */
  private static final double WHEELBASE_METRES = 8;

  private final Plan plan;
  private final Network network;
  private final Occupancy occupancy;
  private final LinksAt linksAt;

  /** For the flights that have been shown, how long each step is spent moving. */
  private final Map<Integer, long[]> movingMs = new ConcurrentHashMap<>();

  Motion(Plan plan) {
    this.plan = plan;
    network = plan.network();
    occupancy = new Occupancy(Airfield.of(plan), plan.blocking());
    linksAt = new LinksAt(network);
  }

  /** The time must lie between the flight's being ready and its arrival. */
  Aircraft at(int index, long ms) {
    PlannedFlight flight = plan.flights().get(index);
    Trajectory path = flight.trajectory();
    int onStep = path.stepAt(ms);
    int step = Math.max(0, onStep);
    double sinceMs = Math.max(0, ms - path.timeMs(step));
    long stepMs = movingMs.computeIfAbsent(index, key -> movingMs(flight))[step];
    double done = Math.min(1, sinceMs / stepMs);
    boolean onPath = path.legAt(step).kind() == Leg.Kind.PUSH;
    boolean turnedByTug =
        path.legAt(step).kind() == Leg.Kind.MOVE_OFF && Movements.startsOnStand(plan, flight);
    if (turnedByTug && plan.pushback() == Pushback.BLOCKING) {
      done = Math.min(1, sinceMs / Math.max(network.link(path.link(0)).ms(), PUSH_SHARE * stepMs));
    }
    long startUpMs = Movements.startUpMs(plan, flight);
    Activity activity = sinceMs >= stepMs ? Activity.WAIT : Activity.TAXI;
    if (!path.has(Leg.Kind.LANDING) && (onPath || ms < startUpMs + flight.pushbackMs())) {
      activity = ms < startUpMs ? Activity.HOLD : Activity.PUSHBACK;
    }
    Polyline line = line(path, step);
    double metres = done * line.lengthMetres();
    double heading =
        turnedByTug
            ? pushHeading(path, line, done)
            : (heading(path, step, line, metres) + (onPath ? 180 : 0)) % 360;
    return onStep < 0
        ? new Aircraft(index, activity, line.pointAt(0), heading, -1, List.of())
        : new Aircraft(
            index,
            activity,
            line.pointAt(metres),
            heading,
            path.link(step),
            occupancy.blockedLinks(Task.of(flight), path, step, linksAt));
  }

  /** The engine start is a standstill, and getting going after a stop is slower movement. */
  private long[] movingMs(PlannedFlight flight) {
    Trajectory path = flight.trajectory();
    TravelTimes times = plan.travelTimes(flight);
    long[] ms = times.stepsMs(path, flight.pushbackMs());
    long waitMs = 0;
    for (int step = 0; step < ms.length; step++) {
      ms[step] += times.restartMs(waitMs, path.link(step));
      waitMs = path.timeMs(step + 1) - path.timeMs(step) - ms[step];
      ms[step] -= path.serviceMs(step);
      if (path.legAt(step).kind() == Leg.Kind.PUSH) {
        ms[step] = times.movingMs(path, step, flight.pushbackMs());
      }
    }
    return ms;
  }

  private Polyline line(Trajectory path, int step) {
    return network.line(path.link(step), path.vertex(step));
  }

  /**
   * The direction of travel. It does not look past the stop point of a pushback, where that turns.
   */
  private double heading(Trajectory path, int step, Polyline line, double metres) {
    int turnsAt = network.isLeadIn(path.link(0)) ? path.pushbackSteps() : 0;
    double beyond = metres + WHEELBASE_METRES - line.lengthMetres();
    Point ahead =
        beyond > 0 && step + 1 < path.steps() && step + 1 != turnsAt
            ? line(path, step + 1).pointAt(beyond)
            : line.pointAt(metres + WHEELBASE_METRES);
    Point behind =
        metres < WHEELBASE_METRES && step > 0 && step != turnsAt
            ? network
                .line(path.link(step - 1), path.vertex(step))
                .pointAt(WHEELBASE_METRES - metres)
            : line.pointAt(metres - WHEELBASE_METRES);
    return behind.bearingTo(ahead);
  }

  private double pushHeading(Trajectory path, Polyline line, double done) {
    double metres = done * line.lengthMetres();
    double backwards =
        line.pointAt(metres + WHEELBASE_METRES).bearingTo(line.pointAt(metres - WHEELBASE_METRES));
    if (path.steps() == 1) {
      return backwards;
    }
    double onwards = heading(path, 1, line(path, 1), 0);
    double swung = Math.max(0, (done - 1 + SWING_SHARE) / SWING_SHARE);
    return (backwards + swung * Math.IEEEremainder(onwards - backwards, 360) + 360) % 360;
  }
}
