package org.towbar.model;

/**
 * How two runways depend on each other.
 *
 * @param one a runway such as {@code 08R/26L}, or just one of its ends, as is {@code other}
 */
public record RunwayDependence(String one, String other, Kind kind) {

  /** Parallel runways closer than this count as one for wake (ICAO Doc 4444). */
  private static final double CLOSE_METRES = 760;

  private static final double PARALLEL_DEGREES = 15;

  /** Flight paths that meet within a nautical mile beyond the runways converge. */
  private static final double CONVERGING_METRES = 1852;

  /** What the two runways share. */
  public enum Kind {
    INDEPENDENT,
    /** They are so close that wake separation holds across them. */
    PARALLEL,
    /** They cross or converge, so they serve one movement at a time. */
    CROSSING
  }

  /** What the geometry says of two ends. */
  public static Kind of(RunwayAxis one, RunwayAxis other) {
    if (!one.hasDirection() || !other.hasDirection()) {
      return Kind.INDEPENDENT;
    }
    double degrees = Polyline.angleBetween(one.bearing(), other.bearing());
    if (Math.min(degrees, 180 - degrees) < PARALLEL_DEGREES) {
      return one.line(0).distanceTo(other.line(0)) < CLOSE_METRES
          ? Kind.PARALLEL
          : Kind.INDEPENDENT;
    }
    return one.line(CONVERGING_METRES).crossings(other.line(CONVERGING_METRES)).isEmpty()
        ? Kind.INDEPENDENT
        : Kind.CROSSING;
  }

  boolean concerns(RunwayAxis first, RunwayAxis second) {
    return names(one, first) && names(other, second) || names(one, second) && names(other, first);
  }

  private static boolean names(String name, RunwayAxis axis) {
    return name.equals(axis.runway()) || RunwayEnd.normalise(name).equals(axis.end());
  }
}
