package org.towbar.analysis.replay;

/** A corner of a flight's line in a time-distance diagram; the metres count from its origin. */
public record Waypoint(long timeMs, double metres) {}
