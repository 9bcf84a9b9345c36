package org.towbar.drawing;

/** How a line is drawn, in pixels. It is solid if its dash is 0. */
public record Stroke(double width, Cap cap, double dash, double gap) {
  /** How a line ends. Butt ends come with cut-off corners, which are quicker than round ones. */
  public enum Cap {
    BUTT,
    ROUND,
    SQUARE
  }

  public static Stroke solid(double width, Cap cap) {
    return new Stroke(width, cap, 0, 0);
  }

  public static Stroke dashed(double width, double dash, double gap) {
    return new Stroke(width, Cap.BUTT, dash, gap);
  }
}
