package org.towbar.model;

/** An aerodrome code letter, which admits wingspans below its limit. */
public enum WingspanCode {
  A(15),
  B(24),
  C(36),
  D(52),
  E(65),
  F(80);

  private final double limitMetres;

  WingspanCode(double limitMetres) {
    this.limitMetres = limitMetres;
  }

  /** The smallest code that admits the span, or F if none does. */
  public static WingspanCode of(double spanMetres) {
    for (WingspanCode code : values()) {
      if (spanMetres < code.limitMetres) {
        return code;
      }
    }
    return F;
  }

  public double limitMetres() {
    return limitMetres;
  }

  public boolean admits(WingspanCode aircraft) {
    return aircraft.compareTo(this) <= 0;
  }
}
