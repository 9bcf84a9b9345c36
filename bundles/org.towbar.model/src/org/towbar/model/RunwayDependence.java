package org.towbar.model;

/**
 * How two runways depend on each other.
 *
 * @param one a runway such as {@code 08R/26L}, or just one of its ends, as is {@code other}
 */
public record RunwayDependence(String one, String other, Kind kind) {

  /** Parallel runways closer than this count as one for wake (ICAO Doc 4444). */
  private static final double CLOSE_METRES = 760;

  /**
   * Approaches need a diagonal spacing from this far apart, and none from the next (ICAO Annex 14).
   */
  private static final double DIAGONAL_METRES = 915;

  private static final double INDEPENDENT_METRES = 1035;

  private static final double PARALLEL_DEGREES = 15;

  /** Flight paths that meet within a nautical mile beyond the runways converge. */
  private static final double CONVERGING_METRES = 1852;

  /** What the two runways share. */
  public enum Kind {
    INDEPENDENT,
    /** They are so close that wake separation holds across them. */
    PARALLEL,
    /** They cross or converge, so they serve one movement at a time. */
    CROSSING,
    /** Their landings are spaced as on one runway. */
    APPROACHES,
    /** Their landings keep a diagonal spacing. */
    DIAGONAL
  }

  /** What the geometry says of two ends. */
  public static Kind of(RunwayAxis one, RunwayAxis other) {
    if (!one.hasDirection() || !other.hasDirection()) {
      return Kind.INDEPENDENT;
    }
    double degrees = Polyline.angleBetween(one.bearing(), other.bearing());
    if (Math.min(degrees, 180 - degrees) < PARALLEL_DEGREES) {
      double metres = one.line(0).distanceTo(other.line(0));
      if (metres < DIAGONAL_METRES) {
        return metres < CLOSE_METRES ? Kind.PARALLEL : Kind.APPROACHES;
      }
      return metres < INDEPENDENT_METRES ? Kind.DIAGONAL : Kind.INDEPENDENT;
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
