package org.towbar.model;

import java.util.List;
import java.util.Optional;

/**
 * What routing and fuel figures need to know of an aircraft.
 *
 * @param code the ICAO type designator, or a size class in lower case
 * @param idleKgPerSecond the fuel flow of one engine at idle
 */
public record AircraftType(
    String code,
    SizeClass size,
    int engines,
    double idleKgPerSecond,
    double spanMetres,
    double lengthMetres,
    RecatClass recat) {

  /** A type that is taken to be as long as it is wide, with an estimated RECAT category. */
  public AircraftType(
      String code, SizeClass size, int engines, double idleKgPerSecond, double spanMetres) {
    this(
        code,
        size,
        engines,
        idleKgPerSecond,
        spanMetres,
        spanMetres,
        RecatClass.estimate(size, spanMetres));
  }

  /** Finds an ICAO or IATA type, or a size class by name or letter, in any letter case. */
  public static Optional<AircraftType> find(String text) {
    return AircraftTable.find(text);
  }

  /** As {@link #find}, but an empty or unknown type is a medium aircraft. */
  public static AircraftType of(String text) {
    return find(text).orElse(AircraftTable.MEDIUM);
  }

  /** The size classes, then the known types. */
  public static List<AircraftType> all() {
    return AircraftTable.all();
  }

  /** The same figures under another name. */
  public AircraftType withCode(String value) {
    return new AircraftType(value, size, engines, idleKgPerSecond, spanMetres, lengthMetres, recat);
  }

  public WingspanCode wingspanCode() {
    return WingspanCode.of(spanMetres);
  }
}
