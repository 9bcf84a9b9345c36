package org.towbar.solver.internal.verify;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import org.towbar.model.FlightType;
import org.towbar.model.Leg;
import org.towbar.model.Link;
import org.towbar.model.Network;
import org.towbar.model.Plan;
import org.towbar.model.PlannedFlight;
import org.towbar.model.Pushback;
import org.towbar.model.Rule;
import org.towbar.model.Setting;
import org.towbar.model.Settings;
import org.towbar.model.TaxiSettings;
import org.towbar.model.Trajectory;

/** The verifier's own reckoning of how long each step of a flight must take. */
final class LeastTimes {

  private final Network network;
  private final Settings settings;
  private final boolean byClass;
  private final boolean blocking;
  private final long rightAngleMs;
  private final Map<Long, Double> turnDegrees = new HashMap<>();

  private final Map<PlannedFlight, long[]> known = new IdentityHashMap<>();

  LeastTimes(Plan plan) {
    network = plan.network();
    settings = plan.settings();
    byClass = settings.follows(Rule.CLASS_SPEEDS);
    blocking = plan.pushback() == Pushback.BLOCKING;
    rightAngleMs = settings.follows(Rule.SLOW_ZONES) ? settings.ms(Settings.TURN_TIME) : 0;
  }

  /** Several checks ask for the same times. Do not change them. */
  long[] of(PlannedFlight flight) {
    return known.computeIfAbsent(flight, this::workOut);
  }

  private long[] workOut(PlannedFlight flight) {
    Trajectory path = flight.trajectory();
    boolean towed = flight.type() == FlightType.TOW;
    double share =
        byClass && !towed ? settings.get(TaxiSettings.speedShare(flight.aircraftType().size())) : 1;
    int pushed = path.pushbackSteps();
    long[] ms = new long[path.steps()];
    for (int step = 0; step < ms.length; step++) {
      Link link = network.link(path.link(step));
      ms[step] =
          !byClass
              ? link.ms()
              : towed
                  ? Math.max(link.ms(), msAt(link, TaxiSettings.TOW_SPEED))
                  : Math.round(link.ms() / share);
      double degrees = rightAngleMs > 0 && isTurn(path, step) ? degrees(path, step) : 0;
      ms[step] += path.serviceMs(step);
      ms[step] += degrees < 30 ? 0 : Math.round(rightAngleMs * degrees / 90 / share);
    }
    long standingMs = blocking ? flight.pushbackMs() : 0;
    for (int step = 0; pushed > 1 && step < pushed; step++) {
      long slowerMs =
          Math.max(0, msAt(network.link(path.link(step)), TaxiSettings.PUSH_SPEED) - ms[step]);
      if (step == 0) {
        slowerMs = Math.min(slowerMs, flight.pushbackMs() / 2);
        standingMs -= slowerMs;
      }
      ms[step] += slowerMs;
    }
    if (pushed > 0) {
      ms[pushed - 1] += standingMs;
    }
    return ms;
  }

  /** Whether a step follows another under the aircraft's own power. */
  static boolean isTurn(Trajectory path, int step) {
    return step > (path.has(Leg.Kind.PUSH) ? path.pushbackSteps() : 0);
  }

  /** The change of heading onto a step. */
  double degrees(Trajectory path, int step) {
    long key =
        ((long) path.link(step - 1) * network.links().size() + path.link(step)) * 2
            + (network.link(path.link(step)).from() == path.vertex(step) ? 0 : 1);
    return turnDegrees.computeIfAbsent(
        key,
        unused -> network.turnDegrees(path.link(step - 1), path.vertex(step), path.link(step)));
  }

  private long msAt(Link link, Setting<Double> speed) {
    return Math.round(1000 * link.metres() / settings.get(speed));
  }
}
