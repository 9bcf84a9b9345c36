package org.towbar.drawing;

/** The two colour schemes. Reports are always light. */
public enum Palette {
  LIGHT,
  DARK;

  public static Palette of(boolean dark) {
    return dark ? DARK : LIGHT;
  }

  /** One of two colours written as 0xRRGGBB. */
  public Colour choose(int light, int dark) {
    return new Colour(this == LIGHT ? light : dark);
  }

  public Colour paper() {
    return choose(0xffffff, 0x262728);
  }

  public Colour text() {
    return choose(0x1d2530, 0xe6e8ea);
  }

  /** The colour of a series; they repeat after eight. */
  public Colour series(int index) {
    return Hue.values()[index % Hue.values().length].in(this);
  }

  /** For text of second rank, such as tick labels. */
  public Colour muted() {
    return paper().towards(text(), 0.68);
  }

  public Colour grid() {
    return paper().towards(text(), 0.12);
  }

  /** The ground behind whatever is selected. */
  public Colour selection() {
    return paper().towards(series(0), this == DARK ? 0.35 : 0.18);
  }
}
