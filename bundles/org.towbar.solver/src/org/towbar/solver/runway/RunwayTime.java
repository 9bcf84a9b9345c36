package org.towbar.solver.runway;

/**
 * A movement's place in a {@link RunwaySchedule}.
 *
 * @param ms when it crosses the threshold, or starts its take-off
 */
public record RunwayTime(int task, RunwayMovement movement, long ms) {}
