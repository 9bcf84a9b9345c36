package org.towbar.solver.qpptw.routing;

import org.towbar.model.Rule;
import org.towbar.model.Settings;
import org.towbar.solver.runway.RunwayModel;

/**
 * How flights are routed under each {@link RunwayModel}.
 *
 * @param scheduled whether the runway schedule says when a flight should go, and not the taxiways
 *     alone
 * @param detourWeight what a second of detour must save besides itself
 * @param queuedDetourWeight the same for a departure that would delay a queue by missing its turn
 * @param leewayMs how much sooner than the runway asks a departure may start, to get past other
 *     traffic or to free its stand
 * @param vacates whether arrivals go first and wait off the runway, since they cannot wait in the
 *     air
 */
record Tactics(
    boolean scheduled,
    double detourWeight,
    double queuedDetourWeight,
    long leewayMs,
    boolean vacates) {
  static Tactics of(Settings settings) {
    return switch (RunwayModel.of(settings)) {
      case FIXED_NODES -> new Tactics(false, 0, 0, 0, settings.follows(Rule.VACATE_RUNWAY));
      case SCHEDULED -> new Tactics(true, 1, 0.2, 8 * 60_000, false);
    };
  }
}
