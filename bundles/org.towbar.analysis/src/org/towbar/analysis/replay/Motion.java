package org.towbar.analysis.replay;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.towbar.analysis.Movements;
import org.towbar.model.Blocking;
import org.towbar.model.Link;
import org.towbar.model.Network;
import org.towbar.model.Plan;
import org.towbar.model.PlannedFlight;
import org.towbar.model.Point;
import org.towbar.model.Polyline;
import org.towbar.model.Pushback;
import org.towbar.model.Rule;
import org.towbar.model.Trajectory;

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
  private final List<List<Integer>> linksAt = new ArrayList<>();

  Motion(Plan plan) {
    this.plan = plan;
    network = plan.network();
    network.vertices().forEach(vertex -> linksAt.add(new ArrayList<>()));
    for (int link = 0; link < network.links().size(); link++) {
      linksAt.get(network.link(link).from()).add(link);
      linksAt.get(network.link(link).to()).add(link);
    }
  }

  /** The time must lie between the flight's being ready and its arrival. */
  Aircraft at(int index, long ms) {
    PlannedFlight flight = plan.flights().get(index);
    Trajectory path = flight.trajectory();
    int onStep = path.stepAt(ms);
    int step = Math.max(0, onStep);
    long leastMs = plan.leastMs(flight, step);
    double done = Math.max(0, (double) (ms - path.timeMs(step)) / leastMs);
    Activity activity = done >= 1 ? Activity.WAIT : Activity.TAXI;
    long startUpMs = Movements.startUpMs(plan, flight);
    if (ms < startUpMs + flight.pushbackMs()) {
      activity = ms < startUpMs ? Activity.HOLD : Activity.PUSHBACK;
    }
    boolean tailFirst = step == 0 && Movements.startsOnStand(plan, flight);
    if (tailFirst && plan.pushback() == Pushback.BLOCKING) {
      done *= leastMs / Math.max(network.link(path.link(0)).ms(), PUSH_SHARE * leastMs);
    }
    done = Math.min(1, done);
    Polyline line = line(path, step);
    double metres = done * line.lengthMetres();
    double heading = tailFirst ? pushHeading(path, line, done) : heading(path, step, line, metres);
    return onStep < 0
        ? new Aircraft(index, activity, line.pointAt(0), heading, -1, List.of())
        : new Aircraft(
            index,
            activity,
            line.pointAt(metres),
            heading,
            path.link(step),
            blocked(path.link(step)));
  }

  private Polyline line(Trajectory path, int step) {
    return network.line(path.link(step), path.vertex(step));
  }

  private double heading(Trajectory path, int step, Polyline line, double metres) {
    double beyond = metres + WHEELBASE_METRES - line.lengthMetres();
    Point ahead =
        beyond > 0 && step + 1 < path.steps()
            ? line(path, step + 1).pointAt(beyond)
            : line.pointAt(metres + WHEELBASE_METRES);
    boolean cameForwards = step > 1 || step == 1 && !network.isLeadIn(path.link(0));
    Point behind =
        metres < WHEELBASE_METRES && cameForwards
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

  private List<Integer> blocked(int index) {
    Link link = network.link(index);
    Set<Integer> blocked = new LinkedHashSet<>(List.of(index));
    if (plan.blocking() == Blocking.EDGES) {
      blocked.addAll(linksAt.get(link.from()));
      blocked.addAll(linksAt.get(link.to()));
    }
    if (plan.settings().follows(Rule.CLEARANCE)) {
      blocked.addAll(link.near());
    }
    return List.copyOf(blocked);
  }
}
