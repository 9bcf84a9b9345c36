package org.towbar.model;

import java.math.BigDecimal;
import org.eclipse.jdt.annotation.Nullable;

/** Sizes far above any real airport's, beyond which input is refused. */
public final class Limits {
  public static final int NODES = 200_000;
  public static final int EDGES = 400_000;
  public static final int FLIGHTS = 500_000;

  /** The most links that cutting a layout's edges may give. */
  public static final int LINKS = 1_000_000;

  public static final double EDGE_LENGTH_METRES = 50_000;
  public static final double COORDINATE_METRES = 50_000_000;
  public static final double SLOWEST_METRES_PER_SECOND = 0.1;
  public static final double FASTEST_METRES_PER_SECOND = 100;
  public static final long PUSHBACK_MS = 7_200_000;

  /** The end of the year 9999. Times lie within this distance of zero. */
  public static final long TIME_MS = 253_402_300_799_999L;

  private Limits() {}

  static void requireRange(String what, double value, double least, double most) {
    if (!(value >= least && value <= most)) {
      throw new IllegalArgumentException(
          what
              + " must be between "
              + plain(least)
              + " and "
              + plain(most)
              + ", but is "
              + plain(value));
    }
  }

  static void requireId(String what, String id) {
    if (id.isBlank()) {
      throw new IllegalArgumentException(what + " needs an id");
    }
  }

  static void requirePushback(@Nullable Long pushbackMs) {
    if (pushbackMs != null) {
      requireRange("A pushback time in seconds", pushbackMs / 1000.0, 0, PUSHBACK_MS / 1000.0);
    }
  }

  static String plain(double value) {
    return Math.abs(value) < 1e16
        ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
        : Double.toString(value);
  }
}
