package org.towbar.model;

import java.util.Arrays;

/** How long one class of aircraft takes over links, turns and pushbacks. Immutable. */
public final class TravelTimes {

  /** A smaller change of heading costs no time. */
  private static final double SLIGHTEST_TURN_DEGREES = 30;

  private final Network network;
  private final Pace pace;
  private final boolean pushbackBlocks;
  private final double pushMetresPerSecond;
  private final long restartMs;

  /**
   * All that the times of links and turns depend on. Classes with an equal pace can share a graph.
   *
   * @param share the class's part of the full speeds
   */
  public record Pace(double share, double mostMetresPerSecond, long rightAngleMs) {}

  public TravelTimes(Network network, Settings settings, FlightType type, SizeClass size) {
    this.network = network;
    boolean byClass = settings.follows(Rule.CLASS_SPEEDS);
    boolean towed = type == FlightType.TOW;
    pace =
        new Pace(
            byClass && !towed ? settings.get(TaxiSettings.speedShare(size)) : 1,
            byClass && towed ? settings.get(TaxiSettings.TOW_SPEED) : Double.POSITIVE_INFINITY,
            settings.follows(Rule.SLOW_ZONES) ? settings.ms(Settings.TURN_TIME) : 0);
    pushbackBlocks = settings.get(Settings.PUSHBACK) == Pushback.BLOCKING;
    pushMetresPerSecond = settings.get(TaxiSettings.PUSH_SPEED);
    restartMs = settings.follows(Rule.STOPS) ? settings.ms(TaxiSettings.RESTART) : 0;
  }

  public Pace pace() {
    return pace;
  }

  public long linkMs(int index) {
    Link link = network.link(index);
    return Math.round(
        Math.max(link.ms() / pace.share(), 1000 * link.metres() / pace.mostMetresPerSecond()));
  }

  /** The time that a change of heading adds to the link after it. */
  public long turnMs(double degrees) {
    return degrees < SLIGHTEST_TURN_DEGREES
        ? 0
        : Math.round(pace.rightAngleMs() * degrees / 90 / pace.share());
  }

  /**
   * The time of one step with no wait: its link, the turn onto it or its part of the pushback, and
   * any service at its end.
   */
  public long stepMs(Trajectory path, int step, long pushbackMs) {
    int link = path.link(step);
    int pushed = path.pushbackSteps();
    if (step < pushed) {
      return movingMs(path, step, pushbackMs)
          + (step == pushed - 1 ? standstillMs(path, pushbackMs) : 0);
    }
    boolean turns = pace.rightAngleMs() > 0 && step > 0 && link != path.link(step - 1);
    return linkMs(link)
        + path.serviceMs(step)
        + (turns ? turnMs(network.turnDegrees(path.link(step - 1), path.vertex(step), link)) : 0);
  }

  /** The {@link #stepMs} of each step. */
  public long[] stepsMs(Trajectory path, long pushbackMs) {
    long[] ms = new long[path.steps()];
    Arrays.setAll(ms, step -> stepMs(path, step, pushbackMs));
    return ms;
  }

  /**
   * For how long the aircraft moves on a step of its pushback. Up to half of the pushback's own
   * duration goes on the slow push along the lead-in. Pushing along the lane comes on top of it.
   */
  public long movingMs(Trajectory path, int step, long pushbackMs) {
    long taxiMs = linkMs(path.link(step));
    if (path.has(Leg.Kind.MOVE_OFF)) {
      return taxiMs;
    }
    long tugMs =
        Math.max(
            taxiMs,
            Math.round(1000 * network.link(path.link(step)).metres() / pushMetresPerSecond));
    return step == 0 ? Math.min(tugMs, taxiMs + pushbackMs / 2) : tugMs;
  }

  /**
   * The rest of the pushback's duration, which it spends at the stop point starting its engines.
   */
  private long standstillMs(Trajectory path, long pushbackMs) {
    return pushbackBlocks ? pushbackMs - movingMs(path, 0, pushbackMs) + linkMs(path.link(0)) : 0;
  }

  /**
   * The time that a wait at the end of one link adds to the next. A short wait is taken by slowing
   * down, and a wait before a runway ends with a clearance that the crew can see coming.
   */
  public long restartMs(long waitMs, int nextLink) {
    return restartMs > 0 && waitMs > restartMs && !network.isInStrip(nextLink) ? restartMs : 0;
  }

  /** Whether a route has the time to get going after each of its stops. */
  public boolean allowsForStops(Trajectory route, long pushbackMs) {
    long waitMs = 0;
    for (int step = 0; restartMs > 0 && waitMs >= 0 && step < route.steps(); step++) {
      waitMs =
          route.timeMs(step + 1)
              - route.timeMs(step)
              - stepMs(route, step, pushbackMs)
              - restartMs(waitMs, route.link(step));
    }
    return waitMs >= 0;
  }
}
