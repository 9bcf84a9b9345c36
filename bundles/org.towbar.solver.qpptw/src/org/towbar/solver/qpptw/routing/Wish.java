package org.towbar.solver.qpptw.routing;

/**
 * What a caller asks of a route, beyond the rules.
 *
 * @param deadlineMs the latest that it may arrive
 * @param startLate whether to start as late as the arrival allows
 * @param opening the index of the one opening to try, counted round; or -1 for any
 */
public record Wish(long deadlineMs, boolean startLate, GiveWay giveWay, int opening) {

  public static final Wish NONE = by(Router.NO_DEADLINE);

  public static Wish by(long deadlineMs) {
    return new Wish(deadlineMs, false, GiveWay.NOWHERE, -1);
  }
}
