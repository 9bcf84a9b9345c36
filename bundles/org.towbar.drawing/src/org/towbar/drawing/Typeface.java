package org.towbar.drawing;

/** The fonts of maps and charts. */
public enum Typeface {
  SMALL(0.8, false),
  SMALL_BOLD(0.8, true),
  PLAIN(1, false),
  BOLD(1, true),
  HEADLINE(1.7, true),
  /** For the numbers that are painted on runways, and scaled with them. */
  RUNWAY(3.6, true);

  private final double scale;
  private final boolean bold;

  Typeface(double scale, boolean bold) {
    this.scale = scale;
    this.bold = bold;
  }

  /** Its size, as a multiple of that of ordinary text. */
  public double scale() {
    return scale;
  }

  public boolean bold() {
    return bold;
  }
}
