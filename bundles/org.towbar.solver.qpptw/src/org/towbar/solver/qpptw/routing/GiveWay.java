package org.towbar.solver.qpptw.routing;

/** That a flight may not head for a vertex before some time, to leave room for one routed later. */
public record GiveWay(int vertex, long untilMs) {
  public static final GiveWay NOWHERE = new GiveWay(-1, 0);
}
