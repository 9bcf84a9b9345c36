package org.towbar.model;

/** An aircraft's wake category under RECAT-EU, from the heaviest to the lightest. */
public enum RecatClass {
  A,
  B,
  C,
  D,
  E,
  F;

  /** The category that the ICAO class and the span suggest, for a type that states none. */
  public static RecatClass estimate(SizeClass size, double spanMetres) {
    return switch (size) {
      case SUPER -> A;
      case HEAVY -> spanMetres >= 52 ? B : C;
      case MEDIUM -> spanMetres >= 32 ? D : E;
      case LIGHT -> F;
    };
  }
}
