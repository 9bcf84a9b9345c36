package org.towbar.drawing;

/** An opaque colour, as {@code 0xRRGGBB}. */
public record Colour(int rgb) {
  public int red() {
    return rgb >> 16 & 0xff;
  }

  public int green() {
    return rgb >> 8 & 0xff;
  }

  public int blue() {
    return rgb & 0xff;
  }

  /** The colour that lies a share of the way from this one to another. */
  public Colour towards(Colour other, double share) {
    return new Colour(
        mix(red(), other.red(), share) << 16
            | mix(green(), other.green(), share) << 8
            | mix(blue(), other.blue(), share));
  }

  private static int mix(int from, int to, double share) {
    return (int) Math.round(from + (to - from) * share);
  }

  /** As SVG and CSS write it: {@code #rrggbb}. */
  @Override
  public String toString() {
    return "#" + Integer.toHexString(1 << 24 | rgb).substring(1);
  }
}
