package org.towbar.model;

/** An aircraft's wake turbulence category. */
public enum SizeClass {
  LIGHT(900),
  MEDIUM(1500),
  HEAVY(1900),
  SUPER(2200);

  private final double landingRollMetres;

  SizeClass(double landingRollMetres) {
    this.landingRollMetres = landingRollMetres;
  }

  /** How far beyond the threshold such an aircraft is taken to be slow enough to turn off. */
  public double landingRollMetres() {
    return landingRollMetres;
  }
}
