package org.towbar.stands.planning;

import org.towbar.model.Setting;
import org.towbar.model.SizeClass;
import org.towbar.model.StandSettings;
import org.towbar.model.Stay;
import org.towbar.stands.StandPlan;

/** When a long stay is towed off its first stand, and when to its last. */
public final class TowTimes {

  /** The aircraft is not moved for a shorter wait than this. */
  private static final long SHORTEST_WAIT_MS = 30 * 60_000;

  private static final long MINUTE_MS = 60_000;

  private TowTimes() {}

  /** Once it is unloaded, on a full minute. */
  public static long awayMs(StandPlan plan, Stay stay) {
    long ms = stay.fromMs() + handlingMs(plan, stay, StandSettings.UNLOADING);
    return -Math.floorDiv(-ms, MINUTE_MS) * MINUTE_MS;
  }

  /** In time for boarding, on a full minute. */
  public static long backMs(StandPlan plan, Stay stay) {
    long ms = stay.untilMs() - handlingMs(plan, stay, StandSettings.BOARDING);
    return Math.floorDiv(ms, MINUTE_MS) * MINUTE_MS;
  }

  /** Whether enough of the stay is left between the two. */
  public static boolean leavesRoom(StandPlan plan, Stay stay) {
    long fromMs = stay.inbound().isPresent() ? awayMs(plan, stay) : stay.fromMs();
    long untilMs = stay.outbound().isPresent() ? backMs(plan, stay) : stay.untilMs();
    return untilMs - fromMs >= SHORTEST_WAIT_MS;
  }

  private static long handlingMs(StandPlan plan, Stay stay, Setting<Double> setting) {
    long ms = Math.max(MINUTE_MS, plan.scenario().settings().ms(setting));
    return stay.aircraft().size().compareTo(SizeClass.HEAVY) >= 0 ? ms * 3 / 2 : ms;
  }
}
