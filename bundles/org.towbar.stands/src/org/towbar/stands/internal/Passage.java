package org.towbar.stands.internal;

import java.util.Arrays;
import org.towbar.model.Trajectory;
import org.towbar.stands.TaxiRoutes;

/**
 * One unimpeded route, reduced to when it is in the way of each stand's pushback. Times are seconds
 * from the time that the schedule gives.
 */
final class Passage {

  private static final short NEVER = Short.MIN_VALUE;

  /** How far real times are taken to stray, so that a near miss also counts for something. */
  private static final float STRAY_SECONDS = 180;

  private final float taxiSeconds;
  private final int pushStarts;
  private final int pushEnds;

  /** For each stand, when the route enters its pushback's ground and then when it leaves it. */
  private final short[] passes;

  Passage(TaxiRoutes.Way way, PushbackZones zones) {
    Trajectory path = way.path();
    taxiSeconds = way.minimumMs() / 1000f;
    pushStarts = seconds(path.startMs());
    pushEnds = seconds(path.timeMs(zones.pushedSteps(way, path)));
    passes = new short[2 * zones.standCount()];
    Arrays.fill(passes, NEVER);
    for (int step = 0; step < path.steps(); step++) {
      for (int stand : zones.blocking(path.link(step))) {
        if (passes[2 * stand] == NEVER) {
          passes[2 * stand] = seconds(path.timeMs(step));
        }
        passes[2 * stand + 1] = seconds(path.timeMs(step + 1));
      }
    }
  }

  private static short seconds(long ms) {
    return (short) Math.max(-Short.MAX_VALUE, Math.min(Short.MAX_VALUE, ms / 1000));
  }

  float taxiSeconds() {
    return taxiSeconds;
  }

  /**
   * The wait that this passage's pushback and another passage cause each other. Whichever comes
   * second waits for the first. It is half the wait at these very times, and half its mean over
   * times nearby.
   *
   * @param stand the one that this passage pushes back from
   * @param laterSeconds how much later the other's time is than this one's
   */
  float waitSeconds(int stand, Passage other, int laterSeconds) {
    if (pushEnds == pushStarts || other.passes[2 * stand] == NEVER) {
      return 0;
    }
    int enters = other.passes[2 * stand] + laterSeconds;
    int leaves = other.passes[2 * stand + 1] + laterSeconds;
    float push = pushEnds - pushStarts;
    float pass = leaves - enters;
    float reach = (push + pass) / 2 + STRAY_SECONDS;
    float apart = Math.abs(enters + leaves - pushStarts - pushEnds) / 2f;
    if (apart >= reach) {
      return 0;
    }
    float exact = Math.max(0, enters >= pushStarts ? pushEnds - enters : leaves - pushStarts);
    float mean = (push * push + pass * pass) / 2 / reach * (1 - apart / reach);
    return (exact + mean) / 2;
  }
}
